import type { MarkupIdioms } from '../../language/idioms/markup';
import type { Subject } from '../../language/subject';
import type { Rewrite, Technique } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { ancestors, findAll, walkFlow } from '../../outline/walk';
import { isWrittenBare, propsOf } from '../../patterns/component-props';
import { decisionsIn, isTiedToFunction, MarkupParts } from '../../patterns/markup-parts';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { firstChange } from '../../rewrite/step';
import { lineOf } from '../../rewrite/wording';
import { functionsNamed } from '../../semantics/calls';
import { structureOf } from '../../semantics/same-code';
import { semanticsOf } from '../../semantics/semantics';
import { groupedBy } from '../../text/collections';
import { pascalCase } from '../../text/names';
import { code, type Prose } from '../../text/prose';
import { contains, spanOf } from '../../text/span';

export const extractComponent: Technique<'extract-component'> = {
  id: 'extract-component',
  title: 'Make it a component',
  confidence: 'suggest',
  explanation:
    'A part of the markup that makes decisions of its own, or stands there several times, hides the shape of the page. As a component it has a name, its props say what it depends on, and it is read once. Hooks stay where they are.',
  notWhen:
    'The part needs many props, its parent inspects its children, or it shares its state with an element that takes its place.',
  example: {
    language: 'javascript',
    before: `function Board({ home, away }) {
  return (
    <div>
      <p className="team-score">
        {home.name}: {home.goals > 0 ? home.goals : 'none'}
      </p>
      <p className="team-score">
        {away.name}: {away.goals > 0 ? away.goals : 'none'}
      </p>
    </div>
  );
}
`,
    after: `function TeamScore({ team }) {
  return (
    <p className="team-score">
      {team.name}: {team.goals > 0 ? team.goals : 'none'}
    </p>
  );
}

function Board({ home, away }) {
  return (
    <div>
      <TeamScore team={home} />
      <TeamScore team={away} />
    </div>
  );
}
`,
  },
  runs: 'once',
  stage: 'join',
  propose(subject) {
    const { markup } = subject.language.printer;
    if (!markup || !subject.fn.parent) return undefined;
    const parts = new MarkupParts(subject, markup);
    if (parts.elements.length < 2 || parts.elements.length > MOST_ELEMENTS) return undefined;
    if (
      subject.file.contents.imports.some(({ imported }) =>
        imported.some(({ source }) => markup.otherFramework.test(source)),
      )
    )
      return undefined;
    return firstChange(candidatesIn(subject, parts), (copies) => extracted(subject, markup, parts, copies));
  },
};

const MOST_ELEMENTS = 300;
const MOST_PROPS = 5;
/** A simpler function is read at one go. */
const LEAST_COGNITIVE = 7;
const FEWEST_DECISIONS = 2;
const FEWEST_COPIED_LINES = 12;

/** Copies first, largest first. Then single parts: the items of lists, and those that decide most for their size. */
function candidatesIn({ outline, metrics, fn }: Subject, parts: MarkupParts): Node[][] {
  const placed = parts.elements.filter((one) => parts.isPlacedPlainly(one) && !isTiedToFunction(one));
  const height = (node: Node): number => outline.lines.heightOf(node);
  const copies = [...groupedBy(placed, (one) => `${parts.tagOf(one)} ${structureOf([one])}`).values()]
    .filter(([first, second]) => second && first.children.length > 2)
    .filter(
      (all) =>
        decisionsIn(all[0]) > 0 || (height(all[0]) > 3 && height(all[0]) * all.length >= FEWEST_COPIED_LINES),
    );
  const isItem = (node: Node): number => Number(parts.attribute(node, 'key') !== undefined);
  const singles = placed
    .filter(
      (one) => decisionsIn(one) >= FEWEST_DECISIONS && height(one) > 2 && height(one) < height(fn) * 0.75,
    )
    .sort((a, b) => isItem(b) - isItem(a) || decisionsIn(b) - decisionsIn(a) || height(a) - height(b));
  return [...copies, ...(metrics.cognitive >= LEAST_COGNITIVE ? singles.map((one) => [one]) : [])];
}

function extracted(
  subject: Subject,
  markup: MarkupIdioms,
  parts: MarkupParts,
  copies: Node[],
): Rewrite | undefined {
  const semantics = semanticsOf(subject);
  const [first] = copies;
  const words =
    first && parts.namesFor(first).find((idea) => semantics.isFreeName(pascalCase(idea), 'declaration'));
  if (!first || !words || parts.hasStandIn(copies) || parts.attribute(first, 'ref')) return undefined;
  const key = parts.attribute(first, 'key')?.node;
  const differences = parts.differences(copies)?.filter(([one]) => !(key && one && contains(key, one)));
  const props = differences && propsOf(subject, markup, { parts, copies, differences, key, topic: words });
  const assumes = assumedToBeDeferred(subject, copies);
  if (!props || props.length > MOST_PROPS || !assumes) return undefined;

  const name = pascalCase(words);
  const editor = new Editor(subject);
  const within = new Editor(subject);
  if (key) within.replaceAfter(key.parent?.children.findLast(({ end }) => end <= key.start) ?? key, key);
  for (const prop of props)
    for (const use of prop.uses)
      within.overwrite(use, isWrittenBare(subject, markup, use) ? markup.embedded(prop.name) : prop.name);
  const result = markup.returned(editor.copy(first, within));
  editor.declareAbove(subject.fn, markup.component(name, props, builderFor(subject).return(result)));
  for (const [at, copy] of copies.entries()) {
    const ownKey = parts.attribute(copy, 'key');
    const passed = props.flatMap((prop) => {
      const value = prop.values[at];
      return value ? markup.attribute(prop.name, written(subject, markup, value)) : [];
    });
    const attributes = [...(ownKey ? [textOf(subject.outline, ownKey.node)] : []), ...passed];
    const width = subject.language.printer.lineWidth - subject.outline.lines.indentAt(copy.start).length;
    editor.overwrite(copy, markup.element(name, attributes, width));
  }
  const edits = editor.finish();
  const summary =
    copies.length > 1
      ? `${copies.length} copies of one piece of markup (from ${lineOf(subject, first)}) become ${code(name)}.`
      : `The markup at ${lineOf(subject, first)} makes decisions of its own, and becomes ${code(name)}.`;
  const gain = { of: 'clarity', points: copies.length > 1 ? 1 : Math.min(decisionsIn(first), 4) } as const;
  return edits && { exact: true, edits, sites: copies.map(spanOf), summary, assumes, gain };
}

function written(subject: Subject, markup: MarkupIdioms, value: Node): string {
  const text = textOf(subject.outline, value);
  if (markup.isText(value)) return markup.quoted(text);
  return isWrittenBare(subject, markup, value) ? text : markup.embedded(text);
}

/** A component runs after the function that names it, so its markup may only read. */
function assumedToBeDeferred(subject: Subject, copies: readonly Node[]): Prose[] | undefined {
  const semantics = semanticsOf(subject);
  const assumes = new Set<Prose>();
  for (const copy of copies) {
    const known = semantics.assumptionsForPurity(copy);
    known?.forEach((one) => assumes.add(one));
    if (known) continue;
    const changes =
      findAll(copy, 'assignment', walkFlow).length ||
      findAll(copy, 'function').some(
        ({ parent }) => parent?.kind === 'call' && semantics.effectsOf(parent) === 'changes',
      );
    if (changes) return undefined;
    const isRunLater = (call: Node): boolean =>
      [...ancestors(call)].some(
        (above) => above.kind === 'function' && contains(copy, above) && above.parent?.kind !== 'call',
      );
    for (const call of findAll(copy, 'call').filter(
      (one) => !isRunLater(one) && !semantics.isPure(one) && one.name !== 'map',
    )) {
      if (
        functionsNamed(subject.file, call.name).length ||
        /^(?:push|pop|shift|splice|sort|reverse|next|log|random)$/.test(call.name)
      )
        return undefined;
      assumes.add(`${code(call.name)} has no effect`);
    }
  }
  return [...assumes];
}
