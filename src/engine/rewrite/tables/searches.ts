// The code that finds a key's row in a table of ranges.
import type { Bands, Column, NewTable } from '../../language/idioms/tables';
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Node, Relation } from '../../outline/nodes';
import { findAll, someNode } from '../../outline/walk';
import { endsInExit, type Ladder } from '../../patterns/ladders';
import type { BoundTest } from '../../patterns/ranges';
import { isAliased } from '../../semantics/aliases';
import { declarationOf } from '../../semantics/declarations';
import { isValueUsed, looseJumpsIn } from '../../semantics/exits';
import { isReserved, localNames } from '../../semantics/free-names';
import { isLocal } from '../../semantics/scopes';
import { semanticsOf } from '../../semantics/semantics';
import { sole } from '../../text/collections';
import type { Prose } from '../../text/prose';
import { builderFor } from '../builder';
import { operand, printed } from '../code';
import { Editor } from '../editor';
import { freeName, replaceLadder, usingEntry } from './entries';
import { purposeOf, resultWordsOf, wordsFor } from './names';
import { presetOf, targetsOf } from './preset';
import { filled, isKeptUntilUsed, otherwiseOf, type RungComments, type Template } from './template';

const BOUND_NAMES: Partial<Record<Relation, string>> = {
  '>=': 'minimum',
  '>': 'threshold',
  '<=': 'maximum',
  '<': 'limit',
};

export interface Scale {
  ladder: Ladder<BoundTest>;
  template: Template;
  test: BoundTest;
  /** The holes that only say the bound again. */
  echoes: Node[];
  assumes: Prose[];
}

export interface Search {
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
function asOneValue(subject: Subject, scale: Scale, comments: RungComments): Search | undefined {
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
function asSearch(subject: Subject, scale: Scale, comments: RungComments): Search | undefined {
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

/** The variable is given the last arm's value first, and a loop may replace it. */
function asOverride(subject: Subject, scale: Scale, comments: RungComments): Search | undefined {
  const { ladder, template, echoes, test } = scale;
  const preset = presetOf(subject, ladder, template);
  const [target, fallback] = [sole(targetsOf(template) ?? []), sole(template.fallback ?? [])];
  const variable = target && semanticsOf(subject).variableOf(target);
  const declaration = target && declarationOf(subject, target);
  // It will be set twice, which neither a final variable nor one that a closure reads may be.
  const isFinal = declaration?.kind === 'binding' && !declaration.mutable;
  if (
    !variable ||
    !fallback ||
    isFinal ||
    !isLocal(target, subject.outline) ||
    isAliased(subject.outline, variable, 'seen')
  )
    return undefined;
  // Where types are written, a cell is a field of its row, and may have the variable's name.
  const isInKey = someNode(test.key, (node) => node.kind === 'name' && node.text === target.text);
  const { bands, table } =
    bandsOf(subject, scale, comments, [fallback], !subject.language.types.isStatic) ?? {};
  const cell = bands?.cells[1];
  if (!bands?.loop || !table || !cell || cell.text === target.text || isInKey || echoes.length)
    return undefined;

  const make = builderFor(subject);
  const editor = new Editor(subject);
  const setAgain = preset && { ...preset, isSetAgain: true };
  const start = usingEntry(subject, editor, template, table.columns, make.of(fallback), setAgain) ?? [];
  const body = [
    ...filled(subject, editor, template.model, [[template.places[0][0], cell]]),
    make.statement(printed`break`),
  ];
  const loop = make.compound([
    { header: bands.loop, body: [make.if([{ test: testAgainst(subject, test, bands), body }])] },
  ]);
  const first = replaceLadder(subject, editor, ladder, preset, [...start, loop], comments);
  return first && { editor, bands, first };
}

/** The shortest way that the language has. */
export function searchFor(subject: Subject, scale: Scale, comments: RungComments): Search | undefined {
  return (
    asOneValue(subject, scale, comments) ??
    asSearch(subject, scale, comments) ??
    asOverride(subject, scale, comments)
  );
}
