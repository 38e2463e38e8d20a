// A comparison of two versions, as JSON and as Markdown.
import type { Behaviour, FileComparison, FunctionComparison, Witness } from '../compare/model';
import type { Metrics } from '../language/figures';
import { atRange, capitalised, code, counted, listOf } from '../text/prose';
import { blocks, bullets, inlineCode, plain, prose, table, type Block } from './markup';

export interface ComparedFile extends FileComparison {
  path: string;
}

const FIGURES: [string, keyof Metrics][] = [
  ['Lines', 'loc'],
  ['Nesting', 'nesting'],
  ['Parameters', 'params'],
  ['Cyclomatic', 'cyclomatic'],
  ['Cognitive', 'cognitive'],
];
const HEADINGS: Record<Behaviour, string> = {
  same: 'no difference found',
  different: 'behaves differently',
  unknown: 'not known',
};

export function comparisonAsJson(files: ComparedFile[]): string {
  const functions = files.flatMap(({ path, functions }) =>
    functions.map((fn) => ({
      name: fn.name,
      qualifiedName: fn.key.before,
      path,
      before: fn.before,
      after: fn.after,
      afterWithHelpers: fn.afterWithHelpers,
      behaviour: fn.behaviour,
      method: fn.method,
      reason: fn.reason,
      inputs: fn.inputs,
      unreached: fn.unreached,
      witness: fn.witness && { ...fn.witness, path: undefined },
      notes: fn.notes,
    })),
  );
  return `${JSON.stringify({ version: 1, functions }, undefined, 2)}\n`;
}

export function comparisonAsMarkdown(files: ComparedFile[]): string {
  const all = files.flatMap(({ functions }) => functions);
  const tally = Object.entries(HEADINGS).map(
    ([behaviour, words]) => `${words}: ${all.filter((fn) => fn.behaviour === behaviour).length}`,
  );
  const summary =
    all.length > 0
      ? `${counted(all.length, 'function')} compared. ${capitalised(tally.join('; '))}.`
      : 'No function that both versions have has changed.';
  return `${blocks('# Comparison', summary, ...files.map(fileSection))}\n`;
}

function fileSection({ path, functions, unpaired, problem }: ComparedFile): Block {
  const alone = (names: string[], version: string): Block =>
    names.length > 0 && prose(`Only in ${version}: ${listOf(names.map((name) => code(name)))}.`);
  const body = blocks(
    problem && prose(problem),
    ...functions.map(functionSection),
    alone(unpaired.before, 'the original'),
    alone(unpaired.after, 'the new version'),
  );
  return body && blocks(`## ${plain(path)}`, body);
}

function functionSection(fn: FunctionComparison): string {
  const row = (title: string, metrics: Metrics): (string | number)[] => [
    title,
    ...FIGURES.map(([, metric]) => metrics[metric]),
  ];
  const rows = [row('Before', fn.before), row('After', fn.after)];
  if (fn.afterWithHelpers.loc !== fn.after.loc) rows.push(row('With new helpers', fn.afterWithHelpers));
  const unreached = (['before', 'after'] as const).flatMap((side) =>
    fn.unreached?.[side].length ? `${listOf(fn.unreached[side].map(atRange))} ${side}` : [],
  );
  return blocks(
    `### ${inlineCode(fn.key.before)}: ${HEADINGS[fn.behaviour]}`,
    table(['', ...FIGURES.map(([title]) => title)], rows),
    fn.method === 'read' && 'This language is read, and not run.',
    fn.reason && prose(fn.reason),
    fn.witness && witnessSection(fn.witness),
    fn.behaviour === 'same' &&
      `Both did the same on ${counted(fn.inputs ?? 0, 'input')}. That is evidence, and not proof.`,
    unreached.length > 0 && `Never reached: ${unreached.join('; ')}.`,
    bullets(fn.notes.map(prose)),
  );
}

function witnessSection({ call, given, before, after, partsAt }: Witness): string {
  return blocks(
    `On ${inlineCode(call)}${given.length > 0 ? `, where ${prose(listOf(given))}` : ''}:`,
    bullets([
      `Before, line ${partsAt.before}: ${inlineCode(before)}`,
      `After, line ${partsAt.after}: ${inlineCode(after)}`,
    ]),
  );
}
