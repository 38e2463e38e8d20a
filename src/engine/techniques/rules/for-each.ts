import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Loop, Name, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { tokensIn } from '../../outline/tokens';
import { ancestors, bare, enclosing, findAll, walk } from '../../outline/walk';
import {
  fetchAt,
  indexLoopAt,
  settingAbove,
  settingIn,
  statementsBefore,
  type IndexLoop,
  type LoneSetting,
} from '../../patterns/index-loops';
import { builderFor } from '../../rewrite/builder';
import { printed } from '../../rewrite/code';
import { Editor, type Outcome } from '../../rewrite/editor';
import { stepOver } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { isAliased } from '../../semantics/aliases';
import { changeAt } from '../../semantics/changes';
import { isCallee } from '../../semantics/evaluation';
import { assumptionsForSteadiness, isNeededAfter, isWrittenTo } from '../../semantics/iteration';
import { semanticsOf } from '../../semantics/semantics';
import { itemNameFor } from '../../semantics/sequences';
import { sole } from '../../text/collections';
import { code, type Prose } from '../../text/prose';
import { contains, spanOver, type Span } from '../../text/span';

export const forEach: Technique<'for-each'> = {
  id: 'for-each',
  title: 'Loop over the items',
  confidence: 'suggest',
  explanation:
    'An index that only fetches the item makes a reader check where it starts, where it stops and how it moves, and then read past it at every use. A loop over the items says that each one is visited once, and gives it a name.',
  notWhen:
    'The loop changes the collection, skips positions, looks at neighbours or at a second collection, or the index is read afterwards.',
  example: {
    language: 'python',
    before: `def greet(guests):
    for i in range(len(guests)):
        print(guests[i].title, guests[i].name)
`,
    after: `def greet(guests):
    for guest in guests:
        print(guest.title, guest.name)
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) => stepOver(subject, ['loop'], consider),
};

function consider(subject: Subject, loop: Loop): Outcome {
  const found = indexLoopAt(subject, loop);
  const idioms = subject.language.printer.loops;
  if (!found || !idioms) return undefined;
  const { index, sequence, counting, isKeyed = false } = found;
  const semantics = semanticsOf(subject);
  const body = loop.body.statements.filter((statement) => !counting.includes(statement));
  const uses = body
    .flatMap((statement) => findAll(statement, 'name', walk))
    .filter(({ text }) => text === index.text);
  const reads = uses.flatMap((use) => fetchAt(subject, use, sequence) ?? []);
  const others = uses.filter((use) => !fetchAt(subject, use, sequence));
  if (
    !reads.length ||
    uses.some(({ access }) => access !== 'read') ||
    !paysOff(subject, found, reads, others)
  )
    return undefined;
  if (uses.some((use) => isWrittenTo(subject, use) || runsLater(subject, use, loop))) return undefined;
  if (!reads.every((read) => canBeNamed(subject, read, sequence))) return undefined;

  const since = found.limit
    ? statementsBefore(loop).filter(({ start }) => start > (found.limit?.start ?? 0))
    : [];
  const pure = semantics.assumptionsForPurity(sequence);
  const steady = pure && assumptionsForSteadiness(subject, sequence, [...since, ...body]);
  if (!steady)
    return { reason: `The loop may change ${quoted(subject, sequence)} while it goes through it.` };
  if (isNeededAfter(subject, index, loop) || declaresForOthers(subject, found))
    return { reason: `${quoted(subject, index)} is still needed after the loop.` };

  const own = ownVariable(subject, loop, body, reads);
  const item = own?.name.text ?? itemNameFor(subject, loop, sequence, isKeyed);
  const header = headerOf(subject, loop);
  if (!item || !header) return undefined;
  const source = builderFor(subject).of(sequence);
  const type = own?.statement.kind === 'declaration' ? semantics.typeOf(own.name).written : undefined;
  const made = idioms.header(
    { loop, source, sequence, isKeyed, item, type, reads, index: others[0]?.text },
    subject,
  );
  if (!made) return undefined;

  const editor = new Editor(subject).overwrite(header, made.header);
  editor.overwrite(
    reads.filter((read) => read !== own?.value),
    item,
  );
  for (const statement of [...counting, ...leftOver(subject, found), ...(own ? [own.statement] : [])])
    editor.remove(statement);
  if (found.proviso && !breakInstead(subject, found, body, editor)) return undefined;
  const assumes: Prose[] = [...(found.assumes ?? []), ...(made.assumes ?? []), ...pure, ...steady];
  const summary = `The loop (${lineOf(subject, loop)}) uses ${quoted(subject, index)} to fetch ${quoted(subject, reads[0] ?? sequence)}; it can be handed each ${code(item)} instead.`;
  return editor.offer(summary, {
    assumes,
    isAlone: true,
    gain: { of: 'clarity', points: others.length ? 0.3 : 0.5 },
  });
}

/** Beside `a[i - 1]` or `b[i]`, `a[i]` reads better than a name does. */
function paysOff(subject: Subject, { isKeyed }: IndexLoop, reads: Node[], others: Name[]): boolean {
  if (!others.length) return true;
  const isSubscript = (use: Name): boolean =>
    [...ancestors(use)]
      .slice(0, 2)
      .some((above) =>
        above.kind === 'index'
          ? !contains(above.object, use)
          : above.kind === 'call' && subject.language.printer.loops?.fetch?.test(above.name),
      );
  if (!isKeyed && others.some(isSubscript)) return false;
  const isSought =
    sole(others)?.parent?.kind === 'exit' || settingIn(subject, sole(others)?.parent) !== undefined;
  return isSought || reads.length >= (subject.language.printer.loops?.fewestReadsWithIndex ?? 1);
}

/** A closure or a generator may fetch the item when the loop has moved on. */
function runsLater(subject: Subject, use: Name, loop: Loop): boolean {
  return [...ancestors(use)].some((above) => {
    if (!contains(loop.body, above)) return false;
    const isUsedAtOnce =
      above.parent?.kind === 'call' && semanticsOf(subject).assumptionsForPurity(above.parent);
    const isLazy =
      above.kind === 'comprehension' &&
      above.parent?.kind !== 'call' &&
      subject.outline.text[above.start] === '(';
    return isLazy || above.kind === 'type' || (above.kind === 'function' && !isUsedAtOnce);
  });
}

/** Whether a variable that holds the item does all that this expression does. */
function canBeNamed(subject: Subject, read: Node, sequence: Node): boolean {
  // In a string, the name could run into the text after it.
  const runsOn = read.parent?.kind === 'literal' && /[\w[=-]/.test(subject.outline.text.charAt(read.end));
  if (runsOn || isCallee(read) || isWrittenTo(subject, read)) return false;
  if (!subject.language.printer.loops?.copiesItems?.(sequence, subject)) return true;
  let path = read;
  while ((path.parent?.kind === 'member' || path.parent?.kind === 'index') && path.parent.object === path)
    path = path.parent;
  const user = path.parent;
  const isLent = user?.kind === 'call' && (isCallee(path) || user.receiver === path);
  return !isWrittenTo(subject, path) && !(isLent && !semanticsOf(subject).isPure(user));
}

/** The counter's declaration goes with the count, so no other code may need it. */
function declaresForOthers(subject: Subject, { loop, index }: IndexLoop): boolean {
  const outside = semanticsOf(subject)
    .variableOf(index)
    ?.references.filter((use) => use !== index && !contains(loop, use));
  return (
    index.access === 'declare' &&
    Boolean(outside?.length) &&
    !outside?.some(({ access }) => access === 'declare')
  );
}

/** The variable that the body's first statement gives the item, where the loop can set it instead. */
function ownVariable(subject: Subject, loop: Loop, body: Node[], reads: Node[]): LoneSetting | undefined {
  const setting = body.length > 1 ? settingIn(subject, body[0]) : undefined;
  const variable =
    setting?.value && reads.includes(setting.value)
      ? semanticsOf(subject).variableOf(setting.name)
      : undefined;
  if (!setting?.name.reach || !variable) return undefined;
  const isOwn = variable.references.every((use) => {
    if (!contains(loop, use))
      return setting.name.access === 'write' && !isNeededAfter(subject, setting.name, loop);
    const isShared =
      setting.name.reach === 'function' && enclosing(use, 'function') !== enclosing(loop, 'function');
    return (
      use === setting.name ||
      (use.access === 'read' &&
        !isShared &&
        !isWrittenTo(subject, use) &&
        !(subject.language.printer.loops?.copiesItems && changeAt(use)))
    );
  });
  const isAnnotated = setting.name.parent?.kind === 'assignment' && setting.name.parent.type;
  return isOwn && !isAnnotated ? setting : undefined;
}

function headerOf({ outline, language }: Subject, loop: Loop): Span | undefined {
  const { block, parenthesised } = language.printer;
  const tokens = tokensIn(outline, { start: loop.keyword.start, end: loop.body.start });
  const ends = (text: string): boolean => textOf(outline, tokens.at(-1) ?? loop) === text;
  if (ends(block.open)) tokens.pop();
  return tokens.length > 1 && (!parenthesised || ends(')')) ? spanOver(tokens) : undefined;
}

/** The declarations of the index and the length, where nothing else needs them. */
function leftOver(subject: Subject, { loop, index, limit, counting }: IndexLoop): Node[] {
  const header = { start: loop.start, end: loop.body.start };
  return [index, ...(limit ? [limit] : [])].flatMap((name) => {
    const [first, ...rest] = semanticsOf(subject).variableOf(name)?.references ?? [];
    const setting = settingIn(subject, first?.parent?.parent);
    if (!setting || contains(loop, setting.statement) || counting.includes(setting.statement)) return [];
    const isIdle = name === limit || !setting.value || constantValueOf(setting.value) !== undefined;
    const goes = (use: Name): boolean => contains(name === limit ? header : loop, use) || use === index;
    return isIdle && rest.every(goes) && setting.statement.parent?.kind === 'block' ? setting.statement : [];
  });
}

/** `while (… && !found)` is a `break` where `found` is set, if that ends the turn. */
function breakInstead(subject: Subject, { loop, proviso }: IndexLoop, body: Node[], editor: Editor): boolean {
  const test = proviso && bare(proviso);
  const flag = test && bare(test.kind === 'not' ? test.operand : test);
  const start = flag?.kind === 'name' ? settingAbove(subject, loop, flag) : undefined;
  const goesOnWhile = test?.kind !== 'not';
  const variable = start && semanticsOf(subject).variableOf(start.name);
  if (!variable || !start.value || constantValueOf(start.value) !== goesOnWhile) return false;
  const write = sole(variable.references.filter((use) => use.access !== 'read' && contains(loop, use)));
  const setting = settingIn(subject, write?.parent?.parent);
  if (!setting?.value || constantValueOf(setting.value) !== !goesOnWhile) return false;
  if (!variable.scope.parent || isAliased(subject.outline, variable, 'written')) return false;
  const block = setting.statement.parent;
  const last = block?.kind === 'block' ? block.statements.at(-1) : undefined;
  let at = last;
  while (
    at?.parent?.kind === 'block' &&
    at.parent.statements.at(-1) === at &&
    at.parent.parent?.parent?.kind === 'branch' &&
    at !== body.at(-1)
  )
    at = at.parent.parent.parent;
  if (!last || at !== body.at(-1) || at === last || block === undefined || findAll(block, 'exit').length)
    return false;
  editor.insertAfter(last, [builderFor(subject).statement(printed`break`)]);
  return true;
}
