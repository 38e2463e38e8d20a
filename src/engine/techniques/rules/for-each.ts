import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Loop, Name, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { tokensIn } from '../../outline/tokens';
import { ancestors, enclosing } from '../../outline/walk';
import { fetchesIn, type Fetches } from '../../patterns/fetches';
import { indexLoopAt, type IndexLoop } from '../../patterns/index-loops';
import { settingIn, statementsBefore, type LoneSetting } from '../../patterns/settings';
import { namesakesIn } from '../../patterns/steering/locals';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { changeAt } from '../../semantics/changes';
import {
  assumptionsForAsking,
  assumptionsForSteadiness,
  isNeededAfter,
  isWrittenTo,
} from '../../semantics/iteration';
import { semanticsOf } from '../../semantics/semantics';
import { itemNameFor } from '../../semantics/sequences';
import { sole } from '../../text/collections';
import { code, type Prose } from '../../text/prose';
import { contains, spanOver, type Span } from '../../text/span';
import { breakInstead, declaresForOthers, leftOver } from './loops/counting';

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
  const fetches = found && fetchesIn(subject, found);
  if (!found || !fetches || !paysOff(subject, found, fetches)) return undefined;
  const { index, sequence, counting, isKeyed = false } = found;
  const { body, reads, others, partner } = fetches;
  const steady = reads.length ? assumptionsForFetching(subject, found, fetches) : [];
  if (!steady)
    return { reason: `The loop may change ${quoted(subject, sequence)} while it goes through it.` };
  if (isNeededAfter(subject, index, loop) || declaresForOthers(subject, found))
    return { reason: `${quoted(subject, index)} is still needed after the loop.` };

  const own = found.item || partner ? undefined : ownVariable(subject, loop, body, reads);
  const isFreed =
    !others.length && namesakesIn(subject, index.text).every((use) => contains(loop, use)) && !isKeyed;
  const freed = isFreed && index.reach && contains(loop, index) ? index.text : undefined;
  const item = (found.item ?? own?.name)?.text ?? itemNameFor(subject, loop, sequence, { isKeyed, freed });
  const second = partner && itemNameFor(subject, loop, partner.sequence, { taken: item });
  const header = headerOf(subject, loop);
  if (!item || !header || (partner && !second)) return undefined;
  const make = builderFor(subject);
  const made = subject.language.printer.loops?.header(
    {
      loop,
      source: make.of(sequence),
      sequence,
      isKeyed,
      item,
      reads,
      type: own?.statement.kind === 'declaration' ? semanticsOf(subject).typeOf(own.name).written : undefined,
      index: others[0]?.text,
      partner:
        partner && second
          ? { source: make.of(partner.sequence), sequence: partner.sequence, item: second }
          : undefined,
    },
    subject,
  );
  if (!made) return undefined;

  const editor = new Editor(subject).overwrite(header, made.header);
  editor
    .overwrite(
      reads.filter((read) => read !== own?.value),
      item,
    )
    .overwrite(partner?.reads ?? [], second ?? '');
  for (const statement of [...counting, ...leftOver(subject, found), ...(own ? [own.statement] : [])])
    editor.remove(statement);
  if (found.proviso && !breakInstead(subject, found, body, editor)) return undefined;
  const assumes = reads.length ? [...(found.assumes ?? []), ...(made.assumes ?? []), ...steady] : [];
  const summary = `The loop (${lineOf(subject, loop)}) goes through ${quoted(subject, sequence)} by way of ${quoted(subject, index)}; it can be handed each ${code(item)} instead.`;
  return editor.offer(summary, {
    assumes,
    standsFor: reads[0] && !own && !found.item ? [[item, textOf(subject.outline, reads[0])]] : [],
    isAlone: true,
    gain: { of: 'clarity', points: others.length ? 0.3 : 0.5 },
  });
}

/** Each item is now fetched as its turn begins, and the length is no longer asked. */
function assumptionsForFetching(
  subject: Subject,
  { loop, limit, sequence }: IndexLoop,
  { body, partner }: Fetches,
): Prose[] | undefined {
  const since = limit ? statementsBefore(loop).filter(({ start }) => start > limit.start) : [];
  const needs = [sequence, ...(partner ? [partner.sequence] : [])].flatMap((one) => [
    assumptionsForAsking(subject, one),
    assumptionsForSteadiness(subject, one, [...since, ...body]),
  ]);
  return needs.every((need) => need !== undefined) ? needs.flat() : undefined;
}

/** Beside `a[i - 1]` or `b[i]`, `a[i]` reads better than a name does. */
function paysOff(subject: Subject, { isKeyed, item }: IndexLoop, { reads, others }: Fetches): boolean {
  if (!others.length) return reads.length > 0 || item !== undefined;
  if (!reads.length) return false;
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
