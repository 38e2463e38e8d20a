import { written } from './write';

const HEAD = `import { ledger, mailer } from './services';
import type { Order, Outcome } from './types';

const RETURN_WINDOW_DAYS = 30;

export function refund(order: Order | undefined, today: Date): Outcome {
`;

const START = `${HEAD}  if (order) {
    if (order.status === 'delivered') {
      if (daysBetween(order.deliveredOn, today) <= RETURN_WINDOW_DAYS) {
        if (!order.refundId) {
          if (order.card) {
            const amount = order.total - order.shipping;
            order.refundId = ledger.credit(order.card, amount);
            mailer.confirmRefund(order.customer, amount);
            return { refunded: amount };
          } else {
            return { refused: 'paid by voucher' };
          }
        } else {
          return { refused: 'already refunded' };
        }
      } else {
        return { refused: 'too late' };
      }
    } else {
      return { refused: 'not delivered yet' };
    }
  } else {
    return { refused: 'unknown order' };
  }
}
`;

const SOLUTION = `${HEAD}  if (!order) return { refused: 'unknown order' };
  if (order.status !== 'delivered') return { refused: 'not delivered yet' };
  if (daysBetween(order.deliveredOn, today) > RETURN_WINDOW_DAYS) {
    return { refused: 'too late' };
  }
  if (order.refundId) return { refused: 'already refunded' };
  if (!order.card) return { refused: 'paid by voucher' };

  const amount = order.total - order.shipping;
  order.refundId = ledger.credit(order.card, amount);
  mailer.confirmRefund(order.customer, amount);
  return { refunded: amount };
}
`;

export const guardClauses = written({
  id: 'guard-clauses',
  title: 'Guard clauses',
  summary: 'Put each refusal next to its reason, and the real work on the left margin.',
  minutes: 6,
  file: { path: 'refund.ts', language: 'typescript', text: START },
  about: 'refund',
  steps: [
    {
      kind: 'predict',
      title: 'Whose fault is it?',
      panel: 'why',
      text: [
        'A customer was told “too late”. Find the condition that caused it, and notice what your eyes had to do.',
        'Complexity is **essential** when the problem dictates it, and **accidental** when it comes from how the code was written. Imagine a colleague writing `refund` afresh from the shop’s policy. Would it come out in this shape?',
      ],
      after: [
        'The rules are the shop’s, but the pyramid is not. The policy is a flat list, and the code nests it {{nesting}} deep, with the first check furthest from its answer.',
      ],
    },
    {
      kind: 'edit',
      title: 'Turn it inside out',
      text: [
        'A **guard clause** deals with one case and leaves. After it, the reader can forget that case for good.',
        'Rewrite `refund` with guards. Try it by hand first, then compare yours with the one under Sketches.',
      ],
      goal: { targets: [{ kind: 'figure', metric: 'nesting', most: 1 }] },
      hints: [
        'Start from the outside. What happens when there is no order? Make that the first line.',
        "Write `if (!order) return { refused: 'unknown order' };`, then remove the outer `if` and its `else`. Repeat for the next layer.",
        'Keep the checks in their order: it decides which refusal a customer gets when two apply.',
      ],
      solution: SOLUTION,
      after: [
        'It now reads like the policy, and a new rule is one new line.',
        'Take care when you turn a comparison round. `a > b` is not the opposite of `a <= b` when one side may be `NaN`, as it is for an invalid date. Where it cannot rule that out, Untangle writes `!(a <= b)`.',
      ],
    },
  ],
});
