// Whether a new name would hide, override or clash with one that is there.
import { languageOf } from '../language/language';
import type { Subject } from '../language/subject';
import type { TypeDeclaration } from '../outline/nodes';
import { remembered, textOf, type Outline } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { findAll, walk } from '../outline/walk';
import type { FileFacts, TypeFacts } from '../project/facts';
import type { Project } from '../project/project';
import { appendTo, groupedBy } from '../text/collections';
import { folderOf } from '../text/paths';
import { contains, type Span } from '../text/span';

/** A `local` lives in one function. The others are declared beside it: at the top level, or in its type. */
export type NameRole = 'local' | 'declaration';

const WORD = /[\p{L}_$][\p{L}\w$]*/gu;

/** The words of some code, with those in its strings, which may interpolate a variable or be run. */
function wordsIn(outline: Outline, span: Span, role: NameRole): Set<string> {
  const words = new Set<string>();
  for (const token of tokensIn(outline, span)) {
    const text = textOf(outline, token);
    // A string that is just a word can look up a function, but says nothing of a local.
    if (role === 'local' && /^(["'])[\w.:/-]*\1$/.test(text)) continue;
    for (const word of text.match(WORD) ?? []) words.add(word).add(word.replace(/^\$/, ''));
  }
  return words;
}

const wordsInFile = remembered((outline: Outline) => {
  const all = (role: NameRole): Set<string> => wordsIn(outline, { start: 0, end: outline.text.length }, role);
  // The markup around a component's script uses its names too.
  const markup = languageOf(outline).names.isEmbedded ? (outline.text.match(WORD) ?? []) : [];
  return { local: all('local'), declaration: new Set([...all('declaration'), ...markup]) };
});

/** The key under which files share their top-level names, if this one does. */
function namespaceOf(path: string, { folderIsPackage, isScript }: FileFacts): string | undefined {
  if (folderIsPackage) return `${folderOf(path)}/`;
  return isScript ? 'scripts' : undefined;
}

/** The names in each shared namespace; and under `methods` every method, since any class may be a base. */
function namesInUse({ facts }: Project): Map<string, Set<string>> {
  const lists = new Map<string, string[]>();
  for (const [path, file] of facts) {
    const namespace = namespaceOf(path, file);
    for (const { name, owner } of file.functions)
      if (owner) appendTo(lists, file.folderIsPackage && namespace ? namespace : 'methods', name);
    if (namespace) for (const name of file.names) appendTo(lists, namespace, name);
  }
  return new Map([...lists].map(([key, names]) => [key, new Set(names)]));
}

function isUsedElsewhere({ file, fn, project, language }: Subject, name: string): boolean {
  const facts = project.facts.get(file.path);
  const namespace = facts && namespaceOf(file.path, facts);
  const asMethod = Boolean(fn.owner) && !language.scoping.folderIsPackage;
  const inUse = project.derive(namesInUse);
  if ((asMethod && inUse.get('methods')?.has(name)) || (namespace && inUse.get(namespace)?.has(name)))
    return true;
  // These change while a patch is being made, so they are not part of what is derived.
  return [...project.facts].some(
    ([path, other]) =>
      other.reservedNames?.includes(name) &&
      (asMethod || (namespace && namespaceOf(path, other) === namespace)),
  );
}

export function isReserved({ language }: Subject, name: string): boolean {
  return language.names.reserved.test(name);
}

export function isFreeName(subject: Subject, name: string, role: NameRole): boolean {
  const { file, outline, language } = subject;
  if (isReserved(subject, name) || [file, outline].some((code) => wordsInFile(code)[role].has(name)))
    return false;
  if (role === 'local') return true;
  // As in `getattr(self, '_handle_' + kind)`.
  const prefix = /^_*[a-z]+_/.exec(name)?.[0];
  if (prefix && wordsInFile(file).declaration.has(prefix)) return false;
  if (language.names.isScript?.(file) && language.names.platform?.has(name)) return false;
  return !isUsedElsewhere(subject, name);
}

/** Ways to name something, best first, each as lower-case words. */
export type NameIdeas = readonly (readonly string[])[];

/** The first idea that is not taken, in the language's style, or else the best with a number. */
function firstFree(subject: Subject, ideas: NameIdeas, isTaken: (name: string) => boolean): string {
  const names = ideas.map((words) => subject.language.printer.variableName(words));
  const isFree = (name: string): boolean => !isTaken(name) && !isReserved(subject, name);
  let name = names.find(isFree);
  for (let count = names.length + 1; name === undefined; count++) name = [`${names[0]}${count}`].find(isFree);
  return name;
}

/** Hands out names for new variables that are no word of some code, and differ from each other. */
export function localNames(subject: Subject, span: Span): (ideas: NameIdeas) => string {
  const used = wordsIn(subject.outline, span, 'local');
  return (ideas) => {
    const name = firstFree(subject, ideas, (idea) => used.has(idea));
    used.add(name);
    return name;
  };
}

/** A variable of top-level code is seen beyond that code. */
export function newLocalName(subject: Subject, ideas: NameIdeas): string {
  if (subject.fn.parent) return localNames(subject, subject.fn)(ideas);
  return firstFree(subject, ideas, (name) => !isFreeName(subject, name, 'declaration'));
}

/** A draft may reuse the name of a member or a word in a string, and that of the uses that are `going`. */
export function draftLocalName(subject: Subject, ideas: NameIdeas, going: readonly Span[] = []): string {
  const staying = findAll(subject.fn, 'name', walk).filter(
    (name) => name.reach !== 'outer' && !going.some((span) => contains(span, name)),
  );
  return firstFree(subject, ideas, (name) => staying.some(({ text }) => text === name));
}

const simpleName = (base: string): string => /([\p{L}\w$]*)\s*(?:[<[(]|$)/u.exec(base)?.[1] ?? '';

function hierarchyOf({ facts }: Project): Record<'named' | 'heirs', Map<string, TypeFacts[]>> {
  const types = [...facts.values()].flatMap((file) => file.types);
  const heirs = new Map<string, TypeFacts[]>();
  for (const type of types) for (const base of type.bases) appendTo(heirs, simpleName(base), type);
  return { named: groupedBy(types, ({ name }) => name), heirs };
}

/**
 * A base whose members are not in view, and which a new method of the type could override. Bases of its
 * subclasses count too, as a mixin stands before them.
 */
export function unseenBaseOf(
  { project, file, language }: Subject,
  type: TypeDeclaration,
): string | undefined {
  const { named, heirs } = project.derive(hierarchyOf);
  const family = new Set<TypeFacts>([type]);
  for (const member of family) for (const heir of heirs.get(member.name) ?? []) family.add(heir);
  for (const member of family) {
    for (const base of member.bases) {
      const name = simpleName(base);
      if (language.names.familiarBases?.has(name) || member.contracts?.includes(base)) continue;
      const declared = named.get(name) ?? file.contents.types.filter((other) => other.name === name);
      if (!declared.length || name === member.name) return base;
      for (const ancestor of declared) family.add(ancestor);
    }
  }
  return undefined;
}
