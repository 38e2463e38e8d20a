// Runs the rules, and turns what they saw into findings.
import { measure } from '../metrics/measure';
import type { FunctionNode } from '../outline/nodes';
import { isPartlyParsed, isTestCode, keyOf } from '../outline/units';
import type { FileSite, Site } from '../patterns/site';
import type { Project } from '../project/project';
import { sumOver } from '../text/collections';
import { FINDINGS } from './catalogue';
import type { Finding } from './model';
import { ranked } from './ranking';
import type { Diagnostic, FindingRule } from './rule';

const SHORT_AND_CLEAR = { loc: 20, cyclomatic: 5 };
/** With this many of either, a workspace is a whole program. */
const WHOLE_PROGRAM = { files: 20, functions: 150 };

export function isWholeProgram({ facts }: Project): boolean {
  return (
    facts.size >= WHOLE_PROGRAM.files ||
    sumOver([...facts.values()], ({ functions }) => functions.length) >= WHOLE_PROGRAM.functions
  );
}

function worthShowing({ project }: FileSite, diagnostics: Diagnostic[] = []): Diagnostic[] {
  return project.derive(isWholeProgram) ? diagnostics.filter(({ isMinor }) => !isMinor) : diagnostics;
}

function findingOf(rule: FindingRule, path: string, home: string, diagnostic: Diagnostic): Finding {
  const { about, isShared, size = 1, remedy = rule.remedy, text, lines, related, code, draft } = diagnostic;
  const { id, title, notWhen } = rule;
  // Size orders the findings of one weight, and never lifts one above the next.
  const weight = rule.weight + size / (size + 5);
  const key = isShared ? `${id}:${about}` : `${id}:${home}:${about}`;
  return { id, title, key, path, text, lines, remedy, notWhen, weight, related, code, draft };
}

export function isShortAndClear({ outline, fn, project }: Site): boolean {
  const { loc, cyclomatic } = measure(outline, fn, {
    enums: (variant) => project.enumsWith(variant),
  }).metrics;
  return loc < SHORT_AND_CLEAR.loc && cyclomatic < SHORT_AND_CLEAR.cyclomatic;
}

/** Broken code would mislead the rules, and tests break them on purpose. */
export function isReviewed({ outline }: FileSite, fn: FunctionNode): boolean {
  return !isPartlyParsed(outline, fn) && !isTestCode(outline, fn);
}

function seenFrom(site: Site, rules: readonly FindingRule[]): Finding[] {
  const { outline, fn } = site;
  const home = `${outline.path}:${keyOf(outline, fn)}`;
  if (!isReviewed(site, fn)) return [];
  return rules.flatMap((rule) =>
    worthShowing(site, rule.inFunction?.(site)).map((seen) => findingOf(rule, outline.path, home, seen)),
  );
}

export function functionFindings(site: Site): Finding[] {
  return ranked(
    seenFrom(site, isShortAndClear(site) ? FINDINGS.filter(({ isPattern }) => !isPattern) : FINDINGS),
  );
}

/** A pattern in a paste, or through several short functions, is the file's concern, though none of theirs. */
export function fileFindings(site: FileSite, rules = FINDINGS): Finding[] {
  const { path, units } = site.outline;
  const isProgram = site.project.derive(isWholeProgram);
  const patterns = new Set(rules.filter(({ isPattern }) => isPattern && isProgram).map(({ id }) => id));
  const ofFunctions = units.flatMap((fn) =>
    seenFrom({ ...site, fn }, rules).filter(
      ({ id, related }) => !patterns.has(id) || related?.length || !isShortAndClear({ ...site, fn }),
    ),
  );
  const ofFile = rules.flatMap((rule) =>
    worthShowing(site, rule.inFile?.(site)).map((seen) => findingOf(rule, path, path, seen)),
  );
  return [...ofFunctions, ...ofFile];
}

/** Each with the files that it is about. */
export function findingsBetweenFiles(project: Project): { finding: Finding; paths: string[] }[] {
  return FINDINGS.flatMap((rule) =>
    (rule.inWorkspace?.(project) ?? []).map(({ paths, ...seen }) => ({
      finding: findingOf(rule, paths[0] ?? '', '', seen),
      paths,
    })),
  );
}
