// How a call is spelt, for the patterns in a `DesignFacet`.
import type { Call, Node } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';

const LONGEST_PATH = 6;

/** `a.b.c`, with `()` after a part that is called. Empty for what is no such path. */
export function dottedPath(node: Node | undefined, room = LONGEST_PATH): string {
  if (!node || !room) return '';
  if (node.kind === 'name' || node.kind === 'typeName') return node.text;
  if (node.kind === 'self') return 'self';
  if (node.kind === 'member') return `${dottedPath(node.object, room - 1)}.${node.name}`;
  return node.kind === 'call' ? `${calleePath(node, room - 1)}()` : '';
}

export function calleePath({ receiver, name }: Call, room = LONGEST_PATH): string {
  return receiver ? `${dottedPath(receiver, room)}.${name}` : name;
}

const modulesByName = remembered((outline: Outline): Map<string, string> => {
  const imported = outline.contents.imports.flatMap((node) => node.imported);
  return new Map(
    imported.map(({ name, source }) => [name, source.replace(/^node:/, '').replace(/::|\//g, '.')]),
  );
});

/** The path as written, and as it reads with the module that its first name comes from. */
export function spellingsOf(outline: Outline, call: Call): string[] {
  const written = calleePath(call);
  const [first = ''] = written.split(/[.(]/, 1);
  const module = modulesByName(outline).get(first);
  if (call.form === 'macro') return [`${written}!`];
  if (call.form === 'new') return [`new ${written}`];
  if (!module) return [written];
  // An import's source ends in the name itself in some languages, and stops before it in others.
  return [
    written,
    `${module}.${written}`,
    ...(module.endsWith(first) ? [module + written.slice(first.length)] : []),
  ];
}

export function callMatches(outline: Outline, call: Call, pattern: RegExp | undefined): boolean {
  return pattern !== undefined && spellingsOf(outline, call).some((path) => pattern.test(path));
}

export function lastNameOf(node: Node | undefined): string | undefined {
  if (node?.kind === 'name') return node.text;
  return node?.kind === 'member' ? node.name : undefined;
}

/** The call that has this node as its receiver. */
export function callOn(node: Node): Call | undefined {
  const call = node.parent?.kind === 'member' ? node.parent.parent : node.parent;
  return call?.kind === 'call' && call.receiver === node ? call : undefined;
}
