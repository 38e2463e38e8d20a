// A Jupyter notebook as one Python module, and the way back.
import { applyEdits } from '../edits';
import { withLineFeeds } from '../encoding';
import { SET_ASIDE, withMagics, withoutMagics } from './magics';
import { sourceEdit, sourceSpans } from './sources';

/** The message says why, to the user. */
export class UnreadableNotebook extends Error {}

interface Notebook {
  cells?: ({ cell_type?: unknown; source?: unknown } | null)[];
  worksheets?: unknown;
  metadata?: { kernelspec?: { language?: unknown }; language_info?: { name?: unknown } };
}

interface Cell {
  /** Among all the notebook's cells, from 1. */
  number: number;
  /** Blank lines, and a line such as `%%time`, which must stay first. */
  head: string;
  code: string;
  tail: string;
  newline: string;
}

const HEADING = /^# %% cell (\d+)$/gm;
const HEAD = /^(?:[ \t]*\n)*(?:%%(?:time|timeit|capture|prun)\b.*\n(?:[ \t]*\n)*)*/;

function parsed(json: string): Notebook | null {
  try {
    return JSON.parse(json) as Notebook | null;
  } catch (cause) {
    throw new UnreadableNotebook('It is not a whole notebook: its JSON is damaged or cut short.', { cause });
  }
}

function allCells(json: string): NonNullable<Notebook['cells']> {
  const { cells, worksheets, metadata } = parsed(json) ?? {};
  if (worksheets) throw new UnreadableNotebook('It is a notebook of format 3. Save it again in Jupyter.');
  if (!Array.isArray(cells)) throw new UnreadableNotebook('It is not a notebook: it has no list of cells.');
  const language = metadata?.kernelspec?.language || metadata?.language_info?.name;
  if (typeof language === 'string' && language !== '' && !/python/i.test(language))
    throw new UnreadableNotebook(`It is a notebook in ${language}. Untangle reads those in Python.`);
  return cells;
}

/** A line that reads as a heading would split its cell. */
function withoutHeadings(code: string, originals: Map<string, string>): string {
  return code.replace(HEADING, (line) => {
    originals.set(SET_ASIDE + line, line);
    return SET_ASIDE + line;
  });
}

/** Those that hold Python. One under `%%bash` or the like does not. */
function codeCells(json: string, originals = new Map<string, string>()): Cell[] {
  return allCells(json).flatMap((cell, index) => {
    const written = Array.isArray(cell?.source) ? cell.source.join('') : cell?.source;
    if (cell?.cell_type !== 'code' || typeof written !== 'string') return [];
    const source = withLineFeeds(written);
    const head = HEAD.exec(source)?.[0] ?? '';
    const body = source.slice(head.length).trimEnd();
    if (body === '' || body.trimStart().startsWith('%%')) return [];
    const code = withoutHeadings(withoutMagics(body, originals), originals);
    const tail = source.slice(head.length + body.length);
    return { number: index + 1, head, code, tail, newline: written.includes('\r\n') ? '\r\n' : '\n' };
  });
}

/** It throws `UnreadableNotebook`. The blank line keeps a heading from passing for a function's own comment. */
export function moduleOf(json: string): string {
  return codeCells(json)
    .map(({ number, code }) => `# %% cell ${number}\n\n${code}\n`)
    .join('\n');
}

/**
 * The code under each heading. What stands above the first joins that cell. A heading that is unknown or out of
 * order is a mere comment, so the code always runs in the order in which it reads.
 */
function sectionsOf(module: string, cells: readonly Cell[]): Map<number, string> {
  const known = new Set(cells.map(({ number }) => number));
  const sections = new Map<number, string>();
  let [current, start] = [cells[0]?.number ?? 0, 0];
  const closeAt = (end: number): void => {
    const code = module
      .slice(start, end)
      .replace(/^\s*\n/, '')
      .trimEnd();
    sections.set(current, [sections.get(current), code].filter(Boolean).join('\n\n'));
  };
  for (const { 0: heading, 1: digits, index } of module.matchAll(HEADING)) {
    if (!known.has(Number(digits)) || Number(digits) < current) continue;
    closeAt(index);
    [current, start] = [Number(digits), index + heading.length];
  }
  closeAt(module.length);
  return sections;
}

/** The notebook with the module's code in its cells. Only the sources that differ are touched. */
export function withModule(json: string, module: string): string {
  const originals = new Map<string, string>();
  const cells = codeCells(json, originals);
  const sections = sectionsOf(module, cells);
  const spans = sourceSpans(json);
  const edits = cells.flatMap(({ number, head, code, tail, newline }) => {
    const [now = '', span] = [sections.get(number), spans.get(number - 1)];
    if (now === code || !span) return [];
    return sourceEdit(json, span, (head + withMagics(now, originals) + tail).replaceAll('\n', newline));
  });
  return applyEdits(json, edits);
}

/** The number of the cell that holds an offset of the module. */
export function cellAt(module: string, offset: number): number | undefined {
  const headings = [...module.matchAll(HEADING)];
  const heading = headings.findLast(({ index }) => index <= offset) ?? headings[0];
  return heading && Number(heading[1]);
}
