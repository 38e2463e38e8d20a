// What a test must leave out of a file to load it with nothing installed and nothing started.
import type { AnyNode } from 'acorn';
import { isRequired } from '../surroundings';
import { boundBy, childrenOf, HOOKS, isFunction, namesIn, walk, type Parsed } from '../syntax';

const BUILT_IN =
  /^(?:undefined|NaN|Infinity|Object|Array|String|Number|Boolean|BigInt|Symbol|Function|Math|JSON|Date|RegExp|Promise|Proxy|Reflect|(?:Weak)?(?:Map|Set)|(?:Type|Range|Syntax|Reference|URI|Aggregate)?Error|(?:Uint|Int|Float)\d+Array|ArrayBuffer|DataView|parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI(?:Component)?|structuredClone|arguments|globalThis|module|exports)$/;

export interface Trimming {
  leftOut: AnyNode[];
  /** The names that the rest declares at its top level. */
  inView: string[];
  /** The names that it uses and does not declare. */
  outside: Set<string>;
}

export function isBuiltIn(name: string): boolean {
  return BUILT_IN.test(name);
}

/** Imports go, and so does whatever would use one as the file loads, or call the function itself. */
export function trim({ program }: Parsed, target: string): Trimming {
  const declared = declaredIn(program);
  const outside = new Set([...namesIn(program)].filter((name) => !declared.has(name) && !isBuiltIn(name)));
  outside.delete(HOOKS);
  const leftOut = new Set<AnyNode>();
  const unsafeToCall = new Set([target]);
  const isUnsafe = (name: string): boolean => outside.has(name) || unsafeToCall.has(name);
  const statements = program.body.map((node) => ({
    node,
    names: namesOf(node),
    mentions: [...namesIn(node)],
  }));
  for (let known = -1; known < outside.size + unsafeToCall.size + leftOut.size;) {
    known = outside.size + unsafeToCall.size + leftOut.size;
    for (const { node, names, mentions } of statements) {
      if (leftOut.has(node)) continue;
      if (isImportOrList(node) || reachesOut(node, outside, isUnsafe)) {
        leftOut.add(node);
        for (const name of names) outside.add(name);
      } else if (mentions.some(isUnsafe)) for (const name of names) unsafeToCall.add(name);
    }
  }
  const inView = statements.flatMap(({ node, names }) => (leftOut.has(node) ? [] : names));
  return { leftOut: program.body.filter((node) => leftOut.has(node)), inView: [...new Set(inView)], outside };
}

function declaredIn(root: AnyNode): Set<string> {
  const names = new Set<string>();
  walk(root, (node) => {
    const {
      id,
      param,
      params = [],
      label,
    } = node as Partial<Record<'id' | 'param' | 'label', AnyNode>> & { params?: AnyNode[] };
    for (const pattern of [id, param, label, ...params])
      if (pattern) for (const name of boundBy(pattern)) names.add(name);
  });
  return names;
}

function namesOf(node: AnyNode): string[] {
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name);
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => boundBy(id));
  if ('declaration' in node)
    return node.declaration?.type.endsWith('Declaration') ? namesOf(node.declaration) : [];
  return 'id' in node && node.id ? boundBy(node.id) : [];
}

function isImportOrList(node: AnyNode): boolean {
  if (node.type === 'VariableDeclaration')
    return node.declarations.some(({ init }) => init && isRequired(init));
  return (
    node.type === 'ImportDeclaration' || ('source' in node && !('declaration' in node && node.declaration))
  );
}

/** A class stays, and its base is mocked. */
function reachesOut(node: AnyNode, outside: Set<string>, isUnsafe: (name: string) => boolean): boolean {
  if (isFunction(node) || node.type.startsWith('Class')) return false;
  if (node.type === 'MetaProperty' || node.type === 'AwaitExpression') return true;
  if (node.type === 'Identifier') return outside.has(node.name);
  if ('callee' in node && [...namesIn(node.callee)].some(isUnsafe)) return true;
  const { computed, shorthand, key, property } = node as unknown as Record<string, unknown>;
  return childrenOf(node).some(
    (child) =>
      (computed || shorthand || (child !== key && child !== property)) &&
      reachesOut(child, outside, isUnsafe),
  );
}
