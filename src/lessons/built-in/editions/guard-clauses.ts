import { edition, indented } from '../edition';
import { guardClauses } from '../guard-clauses';

const HEAD = `RETURN_WINDOW_DAYS = 30


def refund(order, today):
`;

const WORK = `amount = order.total - order.shipping
order.refund_id = ledger.credit(order.card, amount)
mailer.confirm_refund(order.customer, amount)
return {"refunded": amount}
`;

const untyped = (code = ''): string =>
  code.replace(/import type.*\n/, '').replace(/refund\(order:.*/, 'refund(order, today) {');

export const guardClausesEditions = [
  edition(guardClauses, {
    path: 'refund.py',
    start: `${HEAD}    if order:
        if order.status == "delivered":
            if days_between(order.delivered_on, today) <= RETURN_WINDOW_DAYS:
                if not order.refund_id:
                    if order.card:
${indented(WORK, 24)}                    else:
                        return {"refused": "paid by voucher"}
                else:
                    return {"refused": "already refunded"}
            else:
                return {"refused": "too late"}
        else:
            return {"refused": "not delivered yet"}
    else:
        return {"refused": "unknown order"}
`,
    solutions: [
      `${HEAD}    if not order:
        return {"refused": "unknown order"}
    if order.status != "delivered":
        return {"refused": "not delivered yet"}
    if days_between(order.delivered_on, today) > RETURN_WINDOW_DAYS:
        return {"refused": "too late"}
    if order.refund_id:
        return {"refused": "already refunded"}
    if not order.card:
        return {"refused": "paid by voucher"}

${indented(WORK, 4)}`,
    ],
    words: {
      "if (!order) return { refused: 'unknown order' };": 'if not order: return {"refused": "unknown order"}',
      'an invalid date': 'a missing number in pandas',
      '!(a <= b)': 'not a <= b',
    },
  }),
  edition(guardClauses, {
    path: 'refund.js',
    start: untyped(guardClauses.files[0]?.text),
    solutions: [untyped(guardClauses.steps[1]?.solution)],
  }),
];
