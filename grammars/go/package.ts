// Looks names up in a file and the other files of its package.
import type { Subject } from '../../src/engine/language/subject';
import type { FunctionNode, TypeDeclaration } from '../../src/engine/outline/nodes';
import { remembered, type Outline } from '../../src/engine/outline/outline';
import { findAll, walk } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { fieldNamed, typeNamed } from '../../src/engine/semantics/declarations';
import { appendTo } from '../../src/engine/text/collections';
import { folderOf } from '../../src/engine/text/paths';
import type { Type } from '../shared/typing';

export interface Found<N> {
  outline: Outline;
  node: N;
}

/** `folder/Name` and `folder/Owner.method`, to the files that declare them. */
function declarers({ facts }: Subject['project']): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const [path, { folderIsPackage, names, functions }] of facts) {
    const methods = functions.flatMap(({ owner, name }) => (owner ? `${owner}.${name}` : []));
    for (const name of folderIsPackage ? [...names, ...methods] : []) {
      const key = `${folderOf(path)}/${name}`;
      appendTo(index, key, path);
    }
  }
  return index;
}

/** A name that several files declare, one for each platform, is not known. */
function lookUp<N>(
  { file, project }: Subject,
  key: string,
  find: (outline: Outline) => N | undefined,
): Found<N> | undefined {
  const own = find(file);
  if (own) return { outline: file, node: own };
  const [path, ...more] = project.derive(declarers).get(`${folderOf(file.path)}/${key}`) ?? [];
  const outline = path && !more.length && path !== file.path ? project.outlineOf(path) : undefined;
  const node = outline && find(outline);
  return outline && node ? { outline, node } : undefined;
}

export function typeInPackage(subject: Subject, name: string): Found<TypeDeclaration> | undefined {
  return lookUp(subject, name, (outline) => typeNamed(outline, name));
}

/** Whether a struct of the package has such a field, itself or through one that it embeds. */
export function hasField(subject: Subject, owner: string, name: string): boolean {
  const structs = new Set([owner]);
  for (const struct of structs) {
    const found = typeInPackage(subject, struct);
    if (!found) continue;
    if (fieldNamed(found.outline, found.node, name)) return true;
    for (const { start, type } of findAll(found.node, 'binding'))
      if (type && type.start <= start + '*'.length) structs.add(findAll(type, 'typeName')[0]?.text ?? '');
  }
  return false;
}

export function functionInPackage(
  subject: Subject,
  name: string,
  owner = '',
): Found<FunctionNode> | undefined {
  return lookUp(subject, owner ? `${owner}.${name}` : name, (outline) => functionNamed(outline, name, owner));
}

const importsOf = remembered(
  (outline: Outline) =>
    new Map(
      findAll(outline.root, 'import', walk).flatMap(({ imported }) =>
        imported.map(({ name, source }) => [name, source] as const),
      ),
    ),
);

export function sourceOfImport(outline: Outline, name: string): string | undefined {
  return importsOf(outline).get(name);
}

/** The type, if every package that it names is imported here as it is where the type was written. */
export function nameableIn(file: Outline, from: Outline | undefined, type: Type): Type {
  if (from === file) return type;
  const packages = type?.match(/\w+(?=\.\w)/g) ?? [];
  const isAlike = (name: string): boolean =>
    importsOf(file).has(name) && (!from || importsOf(file).get(name) === importsOf(from).get(name));
  return packages.every(isAlike) ? type : undefined;
}
