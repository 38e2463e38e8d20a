// Where a function raises errors and where it deals with them, in one shape for every language.
import type { Check } from '../language/errors';
import { languageOf } from '../language/language';
import type { Arm, Block, Case, FunctionNode, Handler, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { bare, someNode, walk, walkOwn } from '../outline/walk';
import { errorCheckAt } from '../patterns/error-checks';
import { alwaysExits } from '../semantics/exits';
import { contains } from '../text/span';
import { raiseAt, type Raise } from './raises';

export interface Catch extends Check {
  node: Node;
  types: string[];
  /** The handler's `try`, or else what the check stands in. Alternatives for one failure share it. */
  home: Node | undefined;
}

export interface Sites {
  /** Those outside its catches. */
  raises: Raise[];
  catches: Catch[];
}

function catchesOf(handler: Handler, outline: Outline): Catch[] {
  const home = handler.parent;
  const variable = handler.variable?.text;
  const source = home?.kind === 'try' ? home.body : undefined;
  const types = handler.types.map((type) => textOf(outline, type));
  const arms = types.length
    ? []
    : handler.body.statements.flatMap((node) => sortingArms(node, variable, outline));
  return arms.length > 1
    ? arms.map(({ arm, type }) => ({
        node: arm,
        home: handler,
        source,
        variable,
        types: [textOf(outline, type)],
        does: arm.body,
      }))
    : [{ node: handler, home, source, variable, types, does: handler.body }];
}

export function mentions(root: Node, name: string | undefined): boolean {
  return someNode(root, (node) => node.kind === 'name' && node.text === name);
}

/** A handler that takes everything and then sorts by `e instanceof A` or by `e.code` is several handlers. */
function sortingArms(
  statement: Node,
  variable: string | undefined,
  outline: Outline,
): { arm: Arm | Case; type: Node }[] {
  if (statement.kind === 'switch' && statement.subject && mentions(statement.subject, variable))
    return statement.cases.flatMap((arm) =>
      alwaysExits(arm.body) ? arm.labels.slice(0, 1).map((type) => ({ arm, type })) : [],
    );
  return (statement.kind === 'branch' ? statement.arms : []).flatMap((arm) => {
    const test = bare(arm.condition);
    const isSorting =
      test.kind === 'binary' &&
      (test.relation === '==' || languageOf(outline).design?.typeTest?.(test, outline) !== undefined) &&
      mentions(test.left, variable);
    return isSorting ? [{ arm, type: test.right }] : [];
  });
}

function catchesAt(node: Node, outline: Outline): Catch[] {
  if (node.kind === 'handler') return catchesOf(node, outline);
  const check = errorCheckAt(outline, node);
  return check ? [{ ...check, node, home: node.parent, types: check.types ?? [] }] : [];
}

export function bodyOf({ does }: Catch): Block | undefined {
  return typeof does === 'string' ? undefined : does;
}

const known = new WeakMap<FunctionNode, Sites>();

export function sitesIn(outline: Outline, fn: FunctionNode): Sites {
  const sites = known.get(fn) ?? findSites(outline, fn);
  known.set(fn, sites);
  return sites;
}

function findSites(outline: Outline, fn: FunctionNode): Sites {
  const sites: Sites = { raises: [], catches: [] };
  const handling = new Set<Node>();
  walkOwn(fn.body, (node) => {
    const found = catchesAt(node, outline);
    // What a handler raises or hands on is its response, and no condition of its own.
    const isResponse = handling.has(node);
    sites.catches.push(...found.filter(({ does }) => !(isResponse && does === 'pass')));
    const raise = isResponse || found.length ? undefined : raiseAt(node, outline);
    if (raise) sites.raises.push(raise);
    const bodies = node.kind === 'handler' ? [node.body] : found.flatMap((site) => bodyOf(site) ?? []);
    if (!isResponse) for (const body of bodies) walk(body, (inner) => handling.add(inner));
  });
  return sites;
}

/** Whether a catch takes in an error of this type from `at`. An unknown type may be any. */
export function takes(site: Catch, at: Node, type: string, outline: Outline): boolean {
  if (!site.source || !contains(site.source, at)) return false;
  return !type || takesAll(site, outline) || site.types.some((caught) => sameType(caught, type));
}

export function takesAll({ types }: Catch, outline: Outline): boolean {
  return !types.length || types.some((type) => languageOf(outline).errors?.catchAll.test(type));
}

export function sameType(a: string, b: string): boolean {
  const last = (type: string): string | undefined => type.split(/[.:\\]+/).at(-1);
  return last(a) === last(b);
}
