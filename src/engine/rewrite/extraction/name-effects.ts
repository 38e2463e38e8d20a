// The name of a helper that returns nothing, from the one thing that it does.
import type { Cut } from '../../language/extraction';
import { spellingsFor } from '../../language/language';
import type { Call, Loop, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { bare, enclosing, isCompound, isSelf } from '../../outline/walk';
import { isOneOf, sole } from '../../text/collections';
import { anyOf, singularOf } from '../../text/names';
import { contains } from '../../text/span';
import { casedWordsOf, isAdjective, isVerb, nounOf, pluralOf } from './words';
import { verbOf, workOf } from './work';

/** Every widget has these, so they do not say what is changed. */
const ANY_WIDGETS = anyOf(
  'inner(html|text) textcontent class(name|list) style display visibility src colou?r',
);
const SAYS_LITTLE = anyOf('get set put call invoke run process use make add append push insert remove');

/** The last name in `order.lines[i]` or `lines.iter()` that is more than a way to walk it. */
export function nounIn(outline: Outline, node: Node | undefined): string[] {
  let inner = node && bare(node);
  while (inner?.kind === 'index' || (inner?.kind === 'call' && spellingsFor(outline).view.test(inner.name)))
    inner = inner.kind === 'index' ? inner.object : (inner.receiver ?? inner.arguments[0]);
  if (inner?.kind === 'unary') return nounIn(outline, inner.operand);
  return nounOf(inner?.kind === 'member' ? inner.name : inner?.kind === 'name' ? inner.text : '');
}

/** What the run walks over, where it is one loop and its set-up. */
export function walkedBy({ subject, flow }: Cut): string[] {
  const loop = sole(flow.run.filter(isCompound));
  return loop?.kind === 'loop' ? nounIn(subject.outline, loop.iterable) : [];
}

function takenBy({ parameters }: Cut): string[] {
  return nounOf(sole(parameters)?.name);
}

const naming = (verb: string, noun: string[]): string[] => (noun.length ? [verb, ...noun] : []);

export function nameOfEffect(cut: Cut): string[] {
  if (cut.results.length || cut.returnsValue) return [];
  const { acts, changes, prints, logs, asks } = workOf(cut);
  if (asks) return [];
  const listener = nameOfListener(cut);
  if (listener.length) return listener;
  if (changes.length) return acts.length ? [] : naming('update', changedBy(cut, changes));
  if (acts.length) return [nameOfActs(cut, acts), nameOfOneAct(cut, acts)].find(({ length }) => length) ?? [];
  const walked = walkedBy(cut);
  const topic = walked.length ? walked : takenBy(cut);
  if (refuses(cut)) return naming('validate', topic);
  const shown = nameOfOneAct(cut, [...prints, ...logs]);
  return shown.length || !prints.length ? shown : naming('print', topic);
}

export function refuses({ flow, ending }: Cut): boolean {
  return (
    ending === 'fails' ||
    flow.nodes.some((node) => node.kind === 'exit' && isOneOf(node.form, 'throw', 'panic'))
  );
}

/** The one field or collection that the run sets, or the one object of which it sets several fields. */
function changedBy({ subject: { outline } }: Cut, changes: Node[]): string[] {
  const onlyOne = (nodes: Node[]): Node | undefined =>
    new Set(nodes.map((node) => textOf(outline, node).replace(/\[.*/s, ''))).size === 1
      ? nodes[0]
      : undefined;
  const owner = onlyOne(changes.map((target) => (target.kind === 'member' ? target.object : target)));
  const noun = nounIn(outline, onlyOne(changes) ?? (owner && !isSelf(owner) ? owner : undefined));
  // Such a field is a method or a switch, and reads badly after a verb.
  return /^(get|set|on|is|has|can|enable|show|use|opts|options|config|state)$/.test(noun[0] ?? '') ||
    isAdjective(noun.at(-1)) ||
    ANY_WIDGETS.test(noun.join(''))
    ? []
    : noun;
}

function nameOfActs(cut: Cut, acts: Call[]): string[] {
  const { subject, flow } = cut;
  const [first] = acts;
  if (!first) return [];
  const loop = enclosing(first, 'loop');
  const isRepeated = loop !== undefined && contains(flow, loop);
  if (acts.every(({ name }) => subject.language.spellings.gathers.test(name))) {
    const filled = new Set(acts.map(({ receiver }) => receiver && textOf(subject.outline, receiver)));
    const noun = filled.size === 1 ? nounIn(subject.outline, first.receiver) : [];
    const item = singularOf(noun.join(' ')).split(' ');
    if (item.join() === noun.join()) return noun.length ? ['add', 'to', ...noun] : [];
    return naming('add', isRepeated || !areAlternatives(acts) ? noun : item);
  }
  const verb = verbOf(first);
  if (!isRepeated || !isVerb(verb) || SAYS_LITTLE.test(verb) || acts.some((call) => verbOf(call) !== verb))
    return [];

  const object = nounOf(casedWordsOf(first.name).slice(1).join(' '));
  const isPlain = !object.some((word) => /^(to|from|by|for|with|on|in|of|at|if|and|all|up|out)$/.test(word));
  // `readRow` in a loop gives `readRows`.
  if (object.length && isPlain && acts.every(({ name }) => name === first.name))
    return [verb, ...pluralOf(object)];
  return isAboutItem(first, loop) ? naming(verb, walkedBy(cut)) : [];
}

/** At most one of them runs: each has an arm of one `if` to itself. */
function areAlternatives(acts: Call[]): boolean {
  const parts = acts.map((act) => enclosing(act, 'block')?.parent);
  const isOwnArm = (part: Node | undefined): boolean =>
    part?.parent?.kind === 'branch' && part.parent === parts[0]?.parent;
  return acts.length === 1 || (new Set(parts).size === acts.length && parts.every(isOwnArm));
}

/** `sendReceipt`, where `send(receipt)` is all that shows outside the run. */
function nameOfOneAct({ flow }: Cut, acts: Call[]): string[] {
  const act = sole(acts);
  const passed = act && sole(act.arguments);
  if (!act || passed?.kind !== 'name') return [];
  const [verb = '', ...more] = casedWordsOf(act.name);
  if (more.length || !isVerb(verb) || SAYS_LITTLE.test(verb)) return [];
  const noun = nounOf(passed.text);
  const loop = enclosing(act, 'loop');
  return naming(verb, noun.length && loop && contains(flow, loop) ? pluralOf(noun) : noun);
}

function isAboutItem({ receiver, arguments: passed }: Call, { names }: Loop): boolean {
  return [receiver, ...passed].some(
    (node) => node?.kind === 'name' && names.some(({ text }) => text === node.text),
  );
}

/** `socket.on('close', …)`. */
function nameOfListener({ subject, flow: { run } }: Cut): string[] {
  const call = run.length === 1 ? bare(run[0]) : undefined;
  if (call?.kind !== 'call' || !subject.language.spellings.listens.test(call.name)) return [];
  const [event, listener] = call.arguments;
  const noun =
    event?.kind === 'literal' && listener?.kind === 'function' ? nounOf(`${event.value ?? ''}`) : [];
  return noun.length ? ['listen', 'for', ...noun] : [];
}
