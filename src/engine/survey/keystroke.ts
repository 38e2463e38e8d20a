// Surveys a file again after an edit inside one function, by reading an excerpt around that function. It
// gives up whenever the edit could bear on anything else, so its survey is always that of a fresh read.
import { languageOf } from '../language/language';
import { measure } from '../metrics/measure';
import type { Profile } from '../metrics/model';
import { recursiveUnits } from '../metrics/recursion';
import type { FunctionNode, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { ancestors, findAll, walk } from '../outline/walk';
import { enumsIn } from '../patterns/enums';
import type { Project } from '../project/project';
import { enumsSeenFrom, siblingsIn } from '../rewrite/trial';
import { applyEdits, editBetween, shiftOffset, type Edit } from '../text/edits';
import { fingerprint } from '../text/fingerprint';
import { contains, type Span } from '../text/span';
import { topLevelOf } from '../verdict/top-level';
import type { FileSurvey, FunctionSummary } from './model';
import { summariseAndJudge } from './survey';

/** The function that is being typed in. */
export interface Focus {
  /** The whole file when it was last read. Only the function has changed since. */
  file: Outline;
  original: FunctionNode;
  excerpt: Outline;
  fn: FunctionNode;
  /** The whole file now, and its survey. */
  text: string;
  survey: FileSurvey;
}

/** Longer statements beside the function, such as tables, are left out of its excerpt. */
const LONGEST_KEPT = 1000;

/** The focus for an edit that turns the outline's text into `text`. */
export function focusOn(file: Outline, survey: FileSurvey, text: string): Focus | undefined {
  if (file.syntaxErrors.length) return undefined;
  const edit = editBetween(file.text, text);
  const isSeenByTopLevel = (): boolean => !topLevelOf(file)?.blanked.some((span) => contains(span, edit));
  const isHotspot = (unit: FunctionNode): boolean =>
    survey.functions[file.units.indexOf(unit)]?.hotspot === true;
  if (isHotspot(file.root) && isSeenByTopLevel()) return undefined;
  const around = file.units.filter((unit) => unit.parent && isInside(unit, edit));
  // A hotspot's verdict may rest on the functions inside it.
  const original = around.find(isHotspot) ?? around.at(-1);
  if (!original) return undefined;

  const isLeftOut = (node: Node): boolean =>
    !contains(node, original) &&
    !contains(original.extent, node) &&
    (node.kind === 'function' || node.end - node.start > LONGEST_KEPT);
  const cuts = [...ancestors(original)]
    .flatMap((container) => siblingsIn(container).filter(isLeftOut))
    .map(({ start, end }): Edit => ({ start, end, text: '' }));
  const excerpt = file.reader.readStrictly(
    { path: file.path, text: applyEdits(file.text, cuts) },
    file.frame,
  );
  const fn = unitAt(excerpt, shiftOffset(original.start, cuts), original.end - original.start);
  return fn && { file, original, excerpt, fn, text: file.text, survey };
}

/** Undefined when the file has to be read afresh. */
export function afterKeystroke(
  focus: Focus,
  text: string,
  profile: Profile,
  project: Project,
): Focus | undefined {
  const { file, original, excerpt: before, fn: was } = focus;
  const offset = original.start - was.start;
  const edit = editBetween(focus.text, text);
  const local = { start: edit.start - offset, end: edit.end - offset, text: edit.text };
  if (!isInside(was, local)) return undefined;

  const excerpt = file.reader.readStrictly(
    { path: file.path, text: applyEdits(before.text, [local]) },
    file.frame,
  );
  const growth = text.length - focus.text.length;
  const fn = unitAt(excerpt, was.start, was.end - was.start + growth);
  if (!fn || linksOf(file, excerpt, fn) !== linksOf(file, before, was)) return undefined;

  const lineOffset = file.lines.lineAt(original.start) - excerpt.lines.lineAt(fn.start);
  const originals = unitsIn(file, original);
  const enums = enumsSeenFrom(file, project);
  const revised = new Map(
    unitsIn(excerpt, fn).map((unit, index) => {
      const twin = originals[index] ?? original;
      const measured = measure(excerpt, unit, { enums, recursive: recursiveUnits(file).has(twin) });
      const summary = summariseAndJudge(
        { language: languageOf(file), outline: excerpt, fn: unit, file, project, ...measured },
        profile,
      );
      return [twin, moved(summary, { start: 0, end: 0 }, offset, lineOffset)];
    }),
  );
  const lineGrowth = excerpt.lines.count - before.lines.count;
  const functions = focus.survey.functions.map((summary, index) => {
    const fresh = revised.get(file.units[index] ?? file.root);
    return fresh
      ? { ...fresh, key: summary.key, isTest: summary.isTest }
      : moved(summary, edit, growth, lineGrowth);
  });
  const survey = {
    ...focus.survey,
    fingerprint: fingerprint(text),
    lineCount: focus.survey.lineCount + lineGrowth,
    functions,
  };
  return { ...focus, excerpt, fn, text, survey };
}

function isInside({ body }: FunctionNode, edit: Span): boolean {
  return body.start < edit.start && edit.end < body.end;
}

/** The unit with just this place, in an excerpt that has no error. */
function unitAt(excerpt: Outline, start: number, length: number): FunctionNode | undefined {
  if (excerpt.syntaxErrors.length) return undefined;
  return excerpt.units.find((unit) => unit.parent && unit.start === start && unit.end === start + length);
}

function unitsIn(outline: Outline, fn: FunctionNode): FunctionNode[] {
  return outline.units.filter((unit) => unit.parent && contains(fn, unit));
}

/** All of a function that other functions' keys, recursion and match discounts rest on. */
function linksOf(file: Outline, excerpt: Outline, fn: FunctionNode): string {
  const unitNames = new Set(file.units.map(({ name }) => name));
  const links: unknown[] = [enumsIn(excerpt)];
  walk(fn, (node) => {
    if (node.kind === 'function') {
      const parameters = node.parameters.map((parameter) => textOf(excerpt, parameter));
      links.push([
        node.name,
        node.owner,
        node.form,
        parameters,
        findAll(node, 'call').filter(({ name }) => unitNames.has(name)).length,
      ]);
    }
    if (node.kind === 'call' && unitNames.has(node.name)) {
      links.push([
        node.name,
        node.form,
        node.receiver && textOf(excerpt, node.receiver),
        node.arguments.length,
      ]);
    }
  });
  return JSON.stringify(links);
}

/** Moves those ends of a function that stand after the edit. */
function moved(summary: FunctionSummary, edit: Span, offset: number, lines: number): FunctionSummary {
  if (summary.end < edit.end) return summary;
  const head = summary.start >= edit.end ? { start: summary.start + offset, line: summary.line + lines } : {};
  return { ...summary, ...head, end: summary.end + offset, endLine: summary.endLine + lines };
}
