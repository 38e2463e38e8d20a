// Markdown's own syntax. Whatever comes from the user passes through here, and stays text.
import type { Prose } from '../text/prose';

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function escaped(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]~$#@]|:(?=\/\/)|(?<=www)\./g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** Keeps the start of a line from reading as a list, a rule or an underline. */
function asParagraph(line: string): string {
  return line.trim().replace(/^\d+(?=[.)])|^(?=[-+=|])/, '$&\\');
}

export function plain(text: string): string {
  return asParagraph(escaped(text));
}

export function inlineCode(text: string): string {
  const ticks = '`'.repeat(longestRun(text) + 1);
  const padding = ticks.length > 1 || text.trim() === '' ? ' ' : '';
  return ticks + padding + oneLine(text) + padding + ticks;
}

export function prose(text: Prose): string {
  const parts = text.split(/`([^`]+)`(?!`)/);
  return asParagraph(
    parts.map((part, index) => (index % 2 === 1 ? inlineCode(part) : escaped(part))).join(''),
  );
}

export function quote(text: string): string {
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => `> ${plain(line)}`.trimEnd())
    .join('\n');
}

export function fenced(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestRun(text) + 1));
  return `${fence}${language}\n${text.replace(/\n$/, '')}\n${fence}`;
}

/** Items and cells are Markdown already. With none, there is no block. */
export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

export function table(head: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  if (rows.length === 0) return '';
  // A bar ends a cell even in a code span, unless an odd number of backslashes stands before it.
  const cell = (value: string | number): string =>
    String(value).replace(
      /(\\*)\|/g,
      (_, slashes: string) => `${slashes}${'\\'.repeat(1 + (slashes.length % 2))}|`,
    );
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}

export type Block = string | undefined | false;

export function blocks(...parts: Block[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** The title with its blocks, or nothing when they are all empty. */
export function titled(title: string, ...parts: Block[]): string {
  const body = blocks(...parts);
  return body && blocks(title, body);
}
