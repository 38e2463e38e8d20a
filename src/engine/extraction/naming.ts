import { remembered, textOf, type Outline } from '../outline/outline';
import { folderOf } from '../project/paths';
import type { Project } from '../project/project';
import type { Subject } from '../subject';
import { code, type Prose } from '../text/prose';
import type { Cut, ExtractionFacet } from './facet';
import { nounOf } from './name-ideas';

/** Every word of the file, strings and comments included: a name can be looked up by its text. */
const wordsIn = remembered(({ text }: Outline) => new Set(text.match(/[\p{L}_$][\p{L}\w$]*/gu)));

/** By folder, the names that its files share; and under '', every method, since any class may be a base. */
function namesInUse({ facts }: Project): Map<string, Set<string>> {
  const byFolder = new Map<string, Set<string>>();
  for (const [path, file] of facts) {
    const key = file.folderIsPackage ? `${folderOf(path)}/` : '';
    const names = byFolder.get(key) ?? new Set<string>();
    byFolder.set(key, names);
    for (const { name, owner } of file.functions) if (owner ?? key) names.add(name);
    for (const name of key ? file.names : []) names.add(name);
  }
  return byFolder;
}

function isTaken(
  name: string,
  { file, outline, project, language, fn }: Subject,
  facet: ExtractionFacet,
): boolean {
  if (facet.reserved.test(name) || wordsIn(file).has(name) || wordsIn(outline).has(name)) return true;
  // As in `getattr(self, '_handle_' + kind)`.
  if (wordsIn(file).has(/^_*[a-z]+_/.exec(name)?.[0] ?? '')) return true;
  const { folderIsPackage } = language.scoping;
  if (!folderIsPackage && !fn.owner) return false;
  const key = folderIsPackage ? `${folderOf(file.path)}/` : '';
  if (project.derive(namesInUse).get(key)?.has(name)) return true;
  // These change while a patch is being made, so they are not part of what is derived.
  for (const [path, { reservedNames }] of project.facts) {
    if (reservedNames?.includes(name) && (!folderIsPackage || `${folderOf(path)}/` === key)) return true;
  }
  return false;
}

/** The best name that nothing else has. `others` are the helpers being made along with this one. */
export function nameFor(
  cut: Cut,
  offered: string[][],
  facet: ExtractionFacet,
  others: readonly string[],
): string {
  const { subject } = cut;
  const ideas = offered.map((words) => [...new Set(words)]).filter((words) => words.length > 1);
  const [best = []] = ideas;
  const context = [
    ...cut.parameters.map(({ name }) => ['for', ...nounOf(name)]),
    ['in', ...nounOf(subject.fn.name)],
  ];
  const qualified = context.filter((words) => words.length > 1 && !best.includes(words.at(-1) ?? ''));
  const isFree = (name: string): boolean => !others.includes(name) && !isTaken(name, subject, facet);
  const all = [...ideas, ...qualified.map((words) => [...best, ...words])];
  let name = all.map((words) => facet.functionName(words, subject)).find(isFree);
  for (let count = 2; name === undefined; count++) {
    const numbered = [[...best, `${count}`], [`step${count}`]];
    name = numbered.map((words) => facet.functionName(words, subject)).find(isFree);
  }
  return name;
}

/** Why the user's name for a helper will not do, if it will not. */
export function faultOfName(name: string, subject: Subject, facet: ExtractionFacet): Prose | undefined {
  if (!/^[\p{L}_][\p{L}\w]*$/u.test(name))
    return `${code(name)} is not a name: use letters, digits and underscores, and start with a letter.`;
  if (facet.reserved.test(name)) return `${code(name)} already has a meaning in this language.`;
  const { file } = subject;
  const isInCode = file.tokens.some(
    (token) => token.end - token.start === name.length && textOf(file, token) === name,
  );
  const isTakenElsewhere = !wordsIn(file).has(name) && isTaken(name, subject, facet);
  return isInCode || isTakenElsewhere ? `${code(name)} is already in use.` : undefined;
}
