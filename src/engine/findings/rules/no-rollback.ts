import { keyOf } from '../../outline/units';
import { linesOf, named } from '../../patterns/site';
import { code } from '../../text/prose';
import { armsAround, certainSteps, unguardedSteps } from '../commit-steps';
import type { FindingRule } from '../rule';

export const noRollback: FindingRule = {
  id: 'no-rollback',
  title: 'No rollback',
  explanation:
    'Three or more changes on different services cannot share a transaction. When a late one fails, the early ones stand: the card is charged and the order does not exist.',
  remedy:
    'Run the steps from an orchestrator that records each one, and undoes them in reverse order on failure.',
  notWhen:
    'The steps are safe to repeat and something retries them, or the later ones are only notifications.',
  example: {
    language: 'javascript',
    code: `async function placeOrder(order) {
  await inventory.reserve(order.items);
  await payments.charge(order.card, order.total);
  await orderRepo.save(order);
}`,
  },
  weight: 8,
  inFunction({ outline, fn, facet }) {
    const steps = unguardedSteps(outline, fn);
    const last = steps.at(-1);
    if (!last) return [];
    const earlier = named(steps.slice(0, -1).map(({ path }) => path));
    const text = `${code(fn.name)} changes ${steps.length} services in turn. If ${code(last.path)} fails, nothing undoes ${earlier}.`;
    return [
      {
        about: '',
        text,
        lines: linesOf(
          outline,
          steps.map(({ node }) => node),
        ),
        size: steps.length,
        isMinor: steps.some(({ node }) => armsAround(node).length) || !certainSteps(outline, fn).length,
        draft: facet.drafts?.undoing && {
          path: outline.path,
          key: keyOf(outline, fn),
          technique: 'roll-back',
        },
      },
    ];
  },
};
