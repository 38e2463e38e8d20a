import type { Bands, Column, NewTable } from '../../language/idioms/tables';
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Branch, Node, Relation } from '../../outline/nodes';
import { findAll } from '../../outline/walk';
import { endsInExit, type Ladder } from '../../patterns/ladders';
import { fromTheTop, rangeLadderAt, type BoundTest } from '../../patterns/ranges';
import { builderFor } from '../../rewrite/builder';
import { operand, printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { stepOver, type Outcome } from '../../rewrite/step';
import { freeName, replaceLadder, usingEntry } from '../../rewrite/tables/entries';
import { declareTable } from '../../rewrite/tables/home';
import { purposeOf, resultWordsOf, wordsFor } from '../../rewrite/tables/names';
import { presetOf } from '../../rewrite/tables/preset';
import {
  assumingUnshared,
  commentsOfRungs,
  filled,
  isKeptUntilUsed,
  otherwiseOf,
  templateOf,
  type RungComments,
  type Template,
} from '../../rewrite/tables/template';
import { lineOf, quoted } from '../../rewrite/wording';
import { isValueUsed, looseJumpsIn } from '../../semantics/exits';
import { isReserved, localNames } from '../../semantics/free-names';
import { semanticsOf } from '../../semantics/semantics';
import { sole } from '../../text/collections';
import { code, type Prose } from '../../text/prose';
import { spanOver } from '../../text/span';

export const rangeTable: Technique<'range-table'> = {
  id: 'range-table',
  title: 'Use a table of ranges',
  confidence: 'suggest',
  explanation:
    'Arms that differ only in a bound and a value are a scale: of grades, prices or taxes. In a table the bounds stand in one column, where a gap or a slip shows, and the comparison is written once.',
  notWhen: 'There are fewer than four bounds, or the arms do different things.',
  example: {
    language: 'python',
    before: `def grade(score):
    if score >= 90:
        return "A"
    elif score >= 80:
        return "B"
    elif score >= 70:
        return "C"
    elif score >= 60:
        return "D"
    else:
        return "F"
`,
    after: `GRADE_BANDS = [
    (90, "A"),
    (80, "B"),
    (70, "C"),
    (60, "D"),
]


def grade(score):
    for minimum, grade in GRADE_BANDS:
        if score >= minimum:
            return grade
    return "F"
`,
  },
  runs: 'once',
  stage: 'remove',
  propose: (subject) => subject.language.printer.tables?.bands && stepOver(subject, ['branch'], consider),
};

/** Rows with several values pay sooner. */
const FEWEST_BOUNDS = { plain: 4, tiered: 3 };
const BOUND_NAMES: Partial<Record<Relation, string>> = {
  '>=': 'minimum',
  '>': 'threshold',
  '<=': 'maximum',
  '<': 'limit',
};

interface Scale {
  ladder: Ladder<BoundTest>;
  template: Template;
  test: BoundTest;
  /** The holes that only say the bound again. */
  echoes: Node[];
  assumes: Prose[];
}

function scaleOf(
  subject: Subject,
  ladder: Ladder<BoundTest> | undefined,
  assumes: Prose[] | undefined,
): Scale | undefined {
  const whole = ladder && templateOf(subject, ladder);
  const test = ladder?.rungs[0]?.test;
  if (!ladder || !whole || !test || !assumes) return undefined;
  const bounds = ladder.rungs.map((rung) => rung.test.bound);
  const isEcho = (place: Node[]): boolean =>
    place[0]?.parent?.kind === 'binary' && semanticsOf(subject).isSameCode(place, bounds);
  const echoes = whole.places.filter(isEcho).map(([hole]) => hole);
  const [first, ...others] = whole.places.filter((place) => !isEcho(place));
  if (!first || bounds.length < FEWEST_BOUNDS[others.length ? 'tiered' : 'plain']) return undefined;
  const fallback = echoes.length ? undefined : whole.fallback;
  return { ladder, template: { ...whole, places: [first, ...others], fallback }, test, echoes, assumes };
}

function consider(subject: Subject, node: Branch): Outcome {
  const written = rangeLadderAt(subject, node);
  const key = written?.rungs[0]?.test.key;
  if (!written || !key || written.rungs.length < FEWEST_BOUNDS.tiered) return undefined;
  const semantics = semanticsOf(subject);
  const comments = commentsOfRungs(subject, written);
  const hasComments = comments.ofRows.flat().length + comments.others.length > 0;
  const scale =
    scaleOf(subject, written, []) ??
    (hasComments ? undefined : scaleOf(subject, fromTheTop(written), semantics.assuming(key, 'notNaN')));
  const purity = scale && semantics.assumptionsForPurity(key);
  if (!scale || !purity) return undefined;

  const made = asOneValue(subject, scale, comments) ?? asSearch(subject, scale, comments);
  const cells = [...written.rungs.map(({ test }) => test.bound), ...scale.template.places.flat()];
  const assumes = made && declareTable(subject, made.editor, made.first, made.bands, cells);
  if (!made || !assumes) return undefined;
  const { name } = made.bands;
  return made.editor.offer(
    `The ${written.rungs.length} arms on ${quoted(subject, key)} (${lineOf(subject, node)}) differ only in a bound and their values, so they become the table ${code(name)} and one search.`,
    {
      span: spanOver(written.statements),
      isAlone: true,
      assumes: [...purity, ...scale.assumes, ...assumes, ...assumingUnshared(scale.template, name)],
    },
  );
}

interface Made {
  editor: Editor;
  bands: Bands;
  first: Node;
}

/** Where the cells are named in the function's own scope, their names must be new to it. */
function bandsOf(
  subject: Subject,
  { ladder, template, test }: Scale,
  { ofRows }: RungComments,
  fallback: Node[] | undefined,
  namesAreOwn: boolean,
): { bands: Bands; table: NewTable } | undefined {
  const purposes = template.places.map((values) => purposeOf(subject, values));
  const topic = [sole(purposes), resultWordsOf(subject, template.model), wordsFor(subject, test.key)].find(
    (words) => words?.length,
  );
  const newName = localNames(subject, subject.fn);
  const keyNames = findAll(test.key, 'name').map(({ text }) => text);
  const columns = template.places.map((values, at): Column => {
    const words = purposes[at]?.length ? purposes[at].slice(-1) : ['value'];
    const plain = subject.language.printer.variableName(words);
    const isPlain = !namesAreOwn && !keyNames.includes(plain) && !isReserved(subject, plain);
    return {
      name: isPlain ? plain : freeName(subject, words, newName, ['band', ...words]),
      values: [...values, ...(fallback?.slice(at, at + 1) ?? [])],
    };
  });
  const bounds: Column = {
    name: freeName(subject, [BOUND_NAMES[test.relation] ?? 'bound'], newName, ['bound']),
    values: [test.bound, ...ladder.rungs.slice(1).map((rung) => rung.test.bound)],
  };
  const names = new Set([bounds, ...columns].map(({ name }) => name));
  if (!topic || names.size <= columns.length) return undefined;
  const noun = columns.length > 1 ? 'tier' : 'band';
  const table: NewTable = {
    words: [...topic, `${noun}s`],
    columns: [bounds, ...columns],
    rows: ladder.rungs.map((rung, at) => ({
      cells: [rung.test.bound, ...template.places.flatMap((values) => values[at] ?? [])],
      comments: ofRows[at] ?? [],
    })),
    local: newName([[noun], ['row']]),
  };
  const bands = subject.language.printer.tables?.bands?.({ ...table, key: test.key }, subject);
  return bands && { bands, table };
}

function testAgainst(subject: Subject, { key, relation }: BoundTest, { cells }: Bands): Code {
  return printed`${operand(builderFor(subject).of(key), 'sum')} ${relation} ${cells.slice(0, 1)}`;
}

/** One expression finds the value, in the statement that every arm was. */
function asOneValue(subject: Subject, scale: Scale, comments: RungComments): Made | undefined {
  const { ladder, template, test, echoes } = scale;
  const preset = presetOf(subject, ladder, template);
  const fallback = sole((preset ? preset.fallback : template.fallback) ?? []);
  const isPlain =
    template.places.length === 1 && !echoes.length && isKeptUntilUsed(subject, test.key, template);

  if (!fallback || !isPlain) return undefined;
  const { bands, table } = bandsOf(subject, scale, comments, [fallback], false) ?? {};
  // A loop that returns reads better than a generator.
  if (!bands || !table || (bands.hasLoopElse && endsInExit(ladder.rungs[0]))) return undefined;
  const value = bands.first?.(testAgainst(subject, test, bands), fallback);
  const editor = new Editor(subject);
  const use = value && usingEntry(subject, editor, template, table.columns, value, preset);
  const first = use && replaceLadder(subject, editor, ladder, preset, use, comments);
  return first && editor.fits() ? { editor, bands, first } : undefined;
}

/** A loop, or a call, finds the row. */
function asSearch(subject: Subject, scale: Scale, comments: RungComments): Made | undefined {
  const { ladder, template, echoes } = scale;
  const make = builderFor(subject);
  const returns = sole(template.model.filter(({ kind }) => kind === 'exit'));
  const isLeaving = returns?.kind === 'exit' && (returns.form === 'return' || returns.form === 'throw');
  const isFound = !isLeaving && bandsOf(subject, scale, comments, undefined, false)?.bands.find !== undefined;
  const { bands, table } = bandsOf(subject, scale, comments, undefined, !isFound) ?? {};
  if (!bands || !table || looseJumpsIn(template.model).length) return undefined;
  if (!isLeaving && ladder.statements.some(isValueUsed)) return undefined;

  const editor = new Editor(subject);
  const test = testAgainst(subject, scale.test, bands);
  const row = make.name(table.local);
  const [bound = row, ...cells] = isFound
    ? table.columns.map(({ name }) => make.member(row, name))
    : bands.cells;
  const body = filled(subject, editor, template.model, [
    ...template.places.map(([hole], at) => [hole, cells[at] ?? bound] as const),
    ...echoes.map((hole) => [hole, bound] as const),
  ]);
  const otherwise = otherwiseOf(editor, ladder);
  const loopOver = (steps: Code[], last?: Code[]): Code[] | undefined =>
    bands.loop && [
      make.compound([
        { header: bands.loop, body: [make.if([{ test, body: steps }])] },
        ...(last ? [{ header: printed`else`, body: last }] : []),
      ]),
    ];
  const lifts = !ladder.otherwise?.statements.some(({ kind }) => kind === 'declaration');
  let search: Code[] | undefined;
  if (isFound)
    search = [make.declare(table.local, bands.find?.(test)), make.if([{ test: row, body }], otherwise)];
  else if (isLeaving && lifts) search = loopOver(body)?.concat(otherwise ?? []);
  else if (!isLeaving && (!otherwise || bands.hasLoopElse))
    search = loopOver([...body, make.statement(printed`break`)], otherwise);
  const first = search && replaceLadder(subject, editor, ladder, undefined, search, comments);
  return first && { editor, bands, first };
}
