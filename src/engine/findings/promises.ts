// What the types above a class say of one of its methods.
import { spellingsFor } from '../language/language';
import type { FunctionNode, TypeDeclaration } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { enclosing, findAll } from '../outline/walk';
import { isEmpty, soleExpression } from '../patterns/bodies';
import { bareName } from '../patterns/indexes';
import type { FileSite } from '../patterns/site';

/** A base has a method of this name that `works`, or only `declares` it, or the bases are `unseen`. */
export type Promised = 'works' | 'declares' | 'unseen';

interface Base {
  outline: Outline;
  type: TypeDeclaration;
}

const MOST_NAMESAKES = 3;
/** The type says that its implementations may refuse. */
const OPTIONAL = /optional operation|@throws\s+Unsupported/i;

function basesNamed({ outline, project }: FileSite, name: string): Base[] {
  const declaredIn = (home: Outline | undefined): Base[] =>
    (home?.contents.types ?? []).flatMap((type) =>
      home && type.name === name && type.form !== 'extension' ? { outline: home, type } : [],
    );
  const local = declaredIn(outline);
  if (local.length) return local;
  const homes = [...project.facts].filter(([, { names }]) => names.includes(name)).slice(0, MOST_NAMESAKES);
  return homes.flatMap(([path]) => declaredIn(project.outlineOf(path)));
}

/** Where a method stands outside any type, as in Go, any interface in its file may be the one that it answers. */
function basesOf(site: FileSite, fn: FunctionNode): Base[] {
  const { outline } = site;
  const own = enclosing(fn, 'type');
  if (own)
    return own.bases
      .flatMap((base) => basesNamed(site, bareName(base.replace(/[<[(].*/s, '').replaceAll('::', '.'))))
      .filter(({ type }) => type !== own);
  return outline.contents.types.flatMap((type) => (type.form === 'interface' ? { outline, type } : []));
}

/** The types that a struct takes methods from by holding them without a name. */
function embeddedIn(site: FileSite, owner: string): Base[] {
  const fields = basesNamed(site, owner).flatMap(({ outline, type }) =>
    findAll(type, 'binding').flatMap((field) => (field.children.length === 1 ? textOf(outline, field) : [])),
  );
  return fields.flatMap((name) => basesNamed(site, name));
}

export function parentsOf(site: FileSite, fn: FunctionNode): Base[] {
  return enclosing(fn, 'type') ? basesOf(site, fn) : embeddedIn(site, fn.owner ?? '');
}

/** The method that another overrides. */
export interface Inherited {
  outline: Outline;
  fn: FunctionNode;
  works: boolean;
}

export function inheritedBy(site: FileSite, fn: FunctionNode): Inherited | undefined {
  const isNamesake = (other: FunctionNode): boolean =>
    other.name === fn.name && other.parameters.length === fn.parameters.length && !isGetter(other);
  const isGetter = (other: FunctionNode): boolean =>
    other.form === 'accessor' && soleExpression(other)?.kind !== 'assignment' && !other.parameters.length;
  for (const { outline, type } of parentsOf(site, fn)) {
    const found = outline.units.find((other) => other.owner === type.name && isNamesake(other));
    const only = found && soleExpression(found);
    if (found)
      return {
        outline,
        fn: found,
        works: !isEmpty(found.body) && only?.kind !== 'exit' && only?.kind !== 'literal',
      };
  }
  return undefined;
}

function promiseIn({ outline, type }: Base, name: string): Promised | undefined {
  if (OPTIONAL.test(textOf(outline, type))) return undefined;
  const method = type.members.find((member) => member.kind === 'function' && member.name === name);
  if (method && /supported/i.test(textOf(outline, method))) return undefined;
  if (method?.kind === 'function')
    return isEmpty(method.body) || soleExpression(method)?.kind === 'exit' ? 'declares' : 'works';
  const signatures = type.children.filter(({ kind }) => kind !== 'function');
  const isListed = signatures.some((node) =>
    tokensIn(outline, node).some((token) => textOf(outline, token) === name),
  );
  return isListed ? 'declares' : undefined;
}

/**
 * Undefined for a method that overrides nothing. In a workspace of several files that also goes for a base which is
 * not in view: it is a library's, so it cannot be split.
 */
export function promiseBehind(site: FileSite, fn: FunctionNode): Promised | undefined {
  const bases = basesOf(site, fn);
  if (bases.length) return bases.map((base) => promiseIn(base, fn.name)).find(Boolean);
  const inherits =
    enclosing(fn, 'type')?.bases.some((base) => base !== spellingsFor(site.outline).rootType) ?? true;
  return inherits && site.project.facts.size === 1 ? 'unseen' : undefined;
}
