// Lesson text comes from links, so it is read into these few shapes and never into markup.
import type { Metrics } from '../engine/language/figures';
import { METRIC_NAMES } from '../engine/metrics/profiles';
import type { LessonText } from './model';

export interface Run {
  style: 'plain' | 'bold' | 'code';
  text: string;
}

export type Block =
  | { kind: 'paragraph'; runs: Run[] }
  | { kind: 'bullets' | 'numbers'; items: Run[][] }
  | { kind: 'code'; text: string };

const FENCED = /^```[^\n`]*\n([^]*?)\n```[ \t]*$/m;
const ITEM = /^ {0,3}(?:([-*])|\d{1,3}[.)]) +/;
const FIGURE = new RegExp(`\\{\\{(${METRIC_NAMES.join('|')})\\}\\}`, 'g');

/** Puts the engine's figures in place of `{{nesting}}` and its kin. */
export function withFigures(text: LessonText, metrics: Metrics | undefined): LessonText {
  return text.replace(FIGURE, (_, metric: keyof Metrics) => String(metrics?.[metric] ?? '…'));
}

export function blocksOf(text: LessonText): Block[] {
  return text
    .replace(/\r\n?/g, '\n')
    .split(FENCED)
    .flatMap((part, index): Block[] => (index % 2 ? [{ kind: 'code', text: part }] : proseOf(part)));
}

function proseOf(text: string): Block[] {
  const groups: { kind: 'paragraph' | 'bullets' | 'numbers'; lines: string[] }[] = [];
  let open: (typeof groups)[number] | undefined;
  for (const line of text.split('\n')) {
    if (line.trim() === '') {
      open = undefined;
      continue;
    }
    const kind = kindOf(line);
    if (open?.kind !== kind) groups.push((open = { kind, lines: [] }));
    open.lines.push(line.replace(ITEM, '').trim());
  }
  return groups.map(({ kind, lines }) =>
    kind === 'paragraph' ? { kind, runs: runsOf(lines.join(' ')) } : { kind, items: lines.map(runsOf) },
  );
}

function kindOf(line: string): 'paragraph' | 'bullets' | 'numbers' {
  const item = ITEM.exec(line);
  if (!item) return 'paragraph';
  return item[1] ? 'bullets' : 'numbers';
}

function runsOf(line: string): Run[] {
  return line
    .split(/(`[^`]+`|\*\*[^*]+\*\*)/)
    .map((part, index): Run => {
      if (index % 2 === 0) return { style: 'plain', text: part };
      return part.startsWith('`')
        ? { style: 'code', text: part.slice(1, -1) }
        : { style: 'bold', text: part.slice(2, -2) };
    })
    .filter(({ text }) => text !== '');
}
