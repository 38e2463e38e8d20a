// The changes that a function makes on one service after another.
import type { FunctionNode, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { ancestors, findAll, isSelf, walkFlow } from '../outline/walk';
import { isLogging } from '../patterns/logging';
import { calleePath, lastNameOf } from '../semantics/call-paths';
import { commits, effectsIn, serviceOf, type EffectSite } from '../semantics/effects';
import { hasWord, verbOf } from '../semantics/names';
import { isLocal, scopesOf } from '../semantics/scopes';
import { groupedBy } from '../text/collections';
import { endingWith, saying, startingWith, wordSet, wordsOf } from '../text/names';
import { contains } from '../text/span';

const undoes = saying('roll ?back|transaction\\w*|compensat\\w+|refund\\w*|undo|revert\\w*|saga|atomic\\w*');
const callsOff = startingWith('release|cancel');
const takesBack = startingWith(
  'delete|remove|revoke|restore|release|cancel|void|un(?:register|subscribe|do)|deactivate',
);
const FEWEST_STEPS = 3;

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
    tokensIn(outline, fn.extent).some((token) => undoes(textOf(outline, token))) ||
    findAll(fn, 'call').some(({ receiver, name }) => receiver && callsOff(name))
  );
}

function isFinal({ kind, path }: EffectSite): boolean {
  return kind === 'network' || kind === 'mail' || hasWord(path, BEYOND_A_TRANSACTION);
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
export function armsAround(node: Node): Node[] {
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

const changes = startingWith(
  'create|save|insert|add|register|enrol+|issue|assign|grant|activate|allocate|provision|open|reserve|book|charge|debit|credit|deduct|withdraw|deposit|transfer|schedule|ship|upload|publish|subscribe|dispatch|decrease|decrement|reduce|update|pay|order|process',
);
const isRemote = endingWith('service|svc|api|client|gateway|provider');

/** Calls that change a collaborator, whatever it is called: one that is no local, and no plain collection. */
function likelySteps(outline: Outline, fn: FunctionNode): EffectSite[] {
  const isCollaborator = (receiver: Node): boolean =>
    !isSelf(receiver) &&
    lastNameOf(receiver) !== undefined &&
    !(
      receiver.kind === 'name' &&
      isLocal(receiver, outline) &&
      scopesOf(outline).variableOf(receiver)?.declaration.parent?.kind !== 'parameter'
    );
  const steps = findAll(fn, 'call', walkFlow)
    .filter(
      (call) => call.receiver && isCollaborator(call.receiver) && changes(call.name) && !isWiring(call.name),
    )
    .filter((call) => !isLogging(call, outline) && (call.name !== 'add' || isWaitedFor(call)))
    .map((node): EffectSite => ({ node, kind: 'service', path: calleePath(node) }));
  const isOutThere = ({ node }: EffectSite): boolean =>
    isWaitedFor(node) || (node.kind === 'call' && isRemote(lastNameOf(node.receiver) ?? ''));
  const shareDatabase = steps.every(({ node, path }) => isStorage(path) || isOnModel(node));
  return !shareDatabase && (steps.some(isFinal) || steps.every(isOutThere)) ? steps : [];
}

const isStorage = saying('repo|repository|dao|db|database|prisma|tx|table|collection|objects');

/** `User.create(…)`: a class that stands for a table. */
function isOnModel(node: Node): boolean {
  const owner = (node.kind === 'call' && lastNameOf(node.receiver)) || '';
  return /^[A-Z]/.test(owner) && !isRemote(owner) && !hasWord(owner, BEYOND_A_TRANSACTION);
}

function isWaitedFor({ parent }: Node): boolean {
  return parent?.kind === 'suspend';
}

/** The first change on each service, in order. */
function firstOnEach(effects: EffectSite[]): EffectSite[] {
  const byService = groupedBy(
    onOnePath(effects.toSorted((a, b) => a.node.start - b.node.start)),
    ({ node, kind, path }) => {
      if (node.kind !== 'call') return kind;
      return serviceOf(node) ?? (kind === 'service' ? (lastNameOf(node.receiver) ?? path) : kind);
    },
  );
  return [...byService.values()].map(([first]) => first);
}

/** Three or more steps that are known by their names, of which one is beyond any transaction. */
export function certainSteps(outline: Outline, fn: FunctionNode): EffectSite[] {
  const known = effectsIn(outline, fn, walkFlow).filter((effect) => commits(effect) || enrols(effect));
  // On their own, a store and a queue may be in memory.
  const steps = firstOnEach([...known, ...(known.length ? likelyCommits(fn) : namedSteps(fn))]);
  return steps.length >= FEWEST_STEPS && steps.some(isFinal) ? steps : [];
}

/** None if there are fewer than three, or if the function can undo them. */
export function unguardedSteps(outline: Outline, fn: FunctionNode): EffectSite[] {
  const certain = certainSteps(outline, fn);
  const steps = certain.length ? certain : firstOnEach(likelySteps(outline, fn));
  if (steps.length < FEWEST_STEPS || mentionsUndoing(outline, fn)) return [];
  const recovers = findAll(fn, 'handler').some(
    ({ body }) =>
      effectsIn(outline, body).some(commits) || findAll(body, 'call').some(({ name }) => takesBack(name)),
  );
  return recovers ? [] : steps;
}
