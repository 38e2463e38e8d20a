import type { FunctionNode, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { ancestors, findAll, isSelf, walkFlow } from '../../outline/walk';
import { linesOf, named } from '../../patterns/site';
import { calleePath, lastNameOf } from '../../semantics/call-paths';
import { commits, effectsIn, serviceOf, type EffectSite } from '../../semantics/effects';
import { hasWord, verbOf } from '../../semantics/names';
import { groupedBy } from '../../text/collections';
import { endingWith, saying, startingWith, wordSet, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { contains } from '../../text/span';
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
  inFunction({ outline, fn }) {
    const steps = stepsOf(outline, fn);
    const last = steps.at(-1);
    if (steps.length < 3 || !last || !steps.some(isFinal) || mentionsUndoing(outline, fn)) return [];
    const recovers = findAll(fn, 'handler').some(({ body }) => effectsIn(outline, body).some(commits));
    if (recovers) return [];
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
        isMinor: steps.some(({ node }) => armsAround(node).length),
      },
    ];
  },
};

const undoes = saying('roll ?back|transaction\\w*|compensat\\w+|refund\\w*|undo|revert\\w*|saga|atomic\\w*');
const callsOff = startingWith('release|cancel');

/** Services of one program often share a database, and a transaction begun further up. These cannot. */
const BEYOND_A_TRANSACTION =
  wordSet(`charge reserve book ship debit credit deduct withdraw deposit transfer upload
  provision capture payment payments billing stripe inventory shipping warehouse ledger s3 gateway mailer mail email smtp`);
const trades = startingWith('charge|debit|book|ship|reserve');
const joins = startingWith('add|subscribe|register|grant|process|pay');
const isWiring = saying('(?:listener|handler|header)s?');
const sends = startingWith('save|publish|upload|send|persist');
const isService = endingWith('(?:data|fire)?store|storage|queue|e?mail|sms|crm');

function mentionsUndoing(outline: Outline, fn: FunctionNode): boolean {
  return (
    textOf(outline, fn).split('\n').some(undoes) ||
    findAll(fn, 'call').some(({ receiver, name }) => receiver && callsOff(name))
  );
}

function isFinal({ kind, path }: EffectSite): boolean {
  return kind === 'network' || kind === 'mail' || hasWord(path, BEYOND_A_TRANSACTION);
}

/** The first change on each service, in order. */
function stepsOf(outline: Outline, fn: FunctionNode): EffectSite[] {
  const known = effectsIn(outline, fn, walkFlow).filter((effect) => commits(effect) || enrols(effect));
  // On their own, a store and a queue may be in memory.
  const effects = onOnePath(
    [...known, ...(known.length ? likelyCommits(fn) : namedSteps(fn))].sort(
      (a, b) => a.node.start - b.node.start,
    ),
  );
  const byService = groupedBy(effects, ({ node, kind, path }) => {
    if (node.kind !== 'call') return kind;
    return serviceOf(node) ?? (kind === 'service' ? (lastNameOf(node.receiver) ?? path) : kind);
  });
  return [...byService.values()].map(([first]) => first);
}

/** `bookFlight(trip)` as a step of its own, unlike `book_title(id)`. */
function isAction({ parent }: Node): boolean {
  return parent?.kind === 'statement' || parent?.kind === 'suspend';
}

/** `reserveStock(…)`, `chargeCard(…)`, `createShipment(…)`: plain functions, where two of them tell of a trade. */
function namedSteps(fn: FunctionNode): EffectSite[] {
  const steps = findAll(fn, 'call', walkFlow)
    .filter(({ name, receiver }) => (!receiver || isSelf(receiver)) && wordsOf(name).length > 1)
    .map((node): EffectSite => ({ node, kind: 'service', path: node.name }))
    .filter((step) => commits(step) && (verbOf(step.path) !== 'book' || isAction(step.node)));
  return new Set(steps.map(({ path }) => path).filter(trades)).size > 1 ? steps : [];
}

/** Less the effects that stand in another arm than an earlier one does. */
function onOnePath(effects: EffectSite[]): EffectSite[] {
  const taken = new Map<Node | undefined, Node>();
  return effects.filter(({ node }) => {
    const arms = armsAround(node);
    if (arms.some((arm) => (taken.get(arm.parent) ?? arm) !== arm)) return false;
    for (const arm of arms) taken.set(arm.parent, arm);
    return true;
  });
}

/** The arms and cases that hold the node, where they are one of several. */
function armsAround(node: Node): Node[] {
  return [...ancestors(node)].filter(
    (above) =>
      (above.kind === 'case' || above.kind === 'arm' || above.kind === 'else') &&
      above.parent?.kind !== 'try' &&
      above.parent?.children.length !== 1 &&
      contains(above.body, node),
  );
}

function enrols({ node, kind }: EffectSite): boolean {
  return kind === 'service' && node.kind === 'call' && joins(node.name) && !isWiring(node.name);
}

function likelyCommits(fn: FunctionNode): EffectSite[] {
  return findAll(fn, 'call', walkFlow)
    .filter(({ name, receiver }) => sends(name) && isService(lastNameOf(receiver) ?? ''))
    .map((node) => ({ node, kind: 'service', path: calleePath(node) }));
}
