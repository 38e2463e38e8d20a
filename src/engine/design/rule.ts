import type { FunctionNode } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { keyOf, qualifiedName } from '../outline/units';
import type { Project } from '../project/project';
import { code, counted, listOf, type Prose } from '../text/prose';
import type { LineRange, Span } from '../text/span';
import type { DesignFacet } from './facet';
import type { Finding, Place } from './model';

export interface FileSite {
  outline: Outline;
  project: Project;
  facet: DesignFacet;
}

export interface Site extends FileSite {
  fn: FunctionNode;
}

/** What a rule saw. */
export interface Sighting extends Pick<Finding, 'text' | 'lines' | 'related' | 'code' | 'draft'> {
  /** Tells it from the rule's other sightings in the same function or file, without using line numbers. */
  about: string;
  /** `about` alone names it: every function that sees it sees the same finding. */
  isShared?: boolean;
  /** How much of it there is, which ranks it among the rule's other sightings. */
  size?: number;
  /** Worth a word in a few files. A whole program has many like it, most of them meant, so there it is left out. */
  isMinor?: boolean;
  /** In place of the rule's own. */
  remedy?: Prose;
}

/** What the Guide says of a finding. */
export interface FindingGuide {
  id: string;
  title: string;
  explanation: Prose;
  remedy: Prose;
  notWhen: Prose;
  /** A test checks that the rule fires on it. A line `// file: a.js` starts another file. */
  example: { language: string; code: string };
}

export interface FindingRule extends FindingGuide {
  /** From 1, a matter of tidiness, to 9, a likely bug. */
  weight: number;
  /** It is advice about a pattern, which a short, clear function is spared. */
  isPattern?: boolean;
  inFunction?(site: Site): Sighting[];
  inFile?(site: FileSite): Sighting[];
  /** Works from facts alone. `paths` are the files that it is about; its lines are in the first. */
  inWorkspace?(project: Project): (Sighting & { paths: string[] })[];
}

/** Undefined in a language that does not answer the design questions. */
export function siteOf({ outline, fn, project }: Omit<Site, 'facet'>): Site | undefined {
  const facet = outline.language.design;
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
