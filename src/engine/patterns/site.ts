// A function or file that a pattern is looked for in, and how places in it are reported.
import type { DesignFacet } from '../language/design';
import { languageOf } from '../language/language';
import type { FunctionNode } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { keyOf, qualifiedName } from '../outline/units';
import type { Project } from '../project/project';
import { code, counted, listOf, type Prose } from '../text/prose';
import type { FunctionId } from '../text/source';
import type { LineRange, Span } from '../text/span';

export interface FileSite {
  outline: Outline;
  project: Project;
  facet: DesignFacet;
}

export interface Site extends FileSite {
  fn: FunctionNode;
}

/** Undefined in a language that does not answer the design questions. */
export function siteOf({ outline, fn, project }: Omit<Site, 'facet'>): Site | undefined {
  const facet = languageOf(outline).design;
  return facet && { outline, fn, project, facet };
}

export function linesOf({ lines }: Outline, spans: readonly Span[]): LineRange[] {
  const ranges = spans.toSorted((a, b) => a.start - b.start).map((span) => lines.rangeOf(span));
  return ranges.filter(([first], index) => first !== ranges[index - 1]?.[0]);
}

export function lineOf(outline: Outline, offset: number): LineRange {
  const line = outline.lines.lineAt(offset);
  return [line, line];
}

export function placeOf(outline: Outline, fn: FunctionNode): Place {
  const line = outline.lines.lineAt(fn.nameStart);
  return { path: outline.path, key: keyOf(outline, fn), name: qualifiedName(fn), line };
}

/** "`a`, `b`, `c` and 2 others". */
export function named(names: Iterable<string>, most = 4): Prose {
  const all = [...new Set(names)].map((name) => code(name));
  return listOf(
    all.length > most ? [...all.slice(0, most - 1), counted(all.length - most + 1, 'other')] : all,
  );
}

/** A function, with what it takes to name it and go to it. */
export interface Place extends FunctionId {
  name: string;
  line: number;
}

/** A type that the code hints at, and how it fared in the type test. */
export interface TypeVerdict {
  name: string;
  accepted: boolean;
  reason: Prose;
}
