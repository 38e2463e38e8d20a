// How a call is spelt, and which library function that means.
import type { Call, Node } from '../outline/nodes';
import { remembered, textOf, type Outline } from '../outline/outline';
import { enclosing } from '../outline/walk';
import { functionNamed } from './calls';
import { scopesOf } from './scopes';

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

/** The dotted path that each imported name stands for. */
const importsOf = remembered((outline: Outline): Map<string, string> => {
  const imported = outline.contents.imports.flatMap((node) => node.imported);
  return new Map(
    imported.map(({ name, source, member }) => {
      const module = source.replace(/^node:/, '').replace(/::|[/\\]/g, '.');
      // `import os.path` brings in `os`.
      return [name, member ? `${module}.${member}` : source.startsWith(`${name}.`) ? name : module];
    }),
  );
});

/** Whether the file gives the name a meaning here, other than by importing it. */
function isShadowed(outline: Outline, name: string, at: Node, file: Outline): boolean {
  const variable = scopesOf(outline).lookUp(name, at) ?? scopesOf(file).lookUp(name, file.root.body);
  if (variable) return variable.references.some((use) => use.access !== 'read' && !enclosing(use, 'import'));
  return functionNamed(file, name) !== undefined || file.contents.types.some((type) => type.name === name);
}

const firstNameOf = (path: string): string => /^[^.(]*/.exec(path)?.[0] ?? '';

function marked({ form }: Call, path: string): string {
  return form === 'macro' ? `${path}!` : form === 'new' ? `new ${path}` : path;
}

/**
 * The name by which a library knows what is called: `math.floor` for `fl(x)` after `from math import floor as fl`,
 * `len` for the built-in, `new Date`, `println!`. Undefined where the path starts with something of the file's own.
 */
export function libraryNameOf(outline: Outline, call: Call, file = outline): string | undefined {
  const written = calleePath(call);
  const first = firstNameOf(written);
  if (!first || isShadowed(outline, first, call, file)) return undefined;
  const imported = importsOf(outline).get(first) ?? importsOf(file).get(first) ?? first;
  return marked(call, imported + written.slice(first.length));
}

export function isModule(outline: Outline, node: Node, file = outline): boolean {
  return (
    node.kind === 'name' && importsOf(file).has(node.text) && !isShadowed(outline, node.text, node, file)
  );
}

/** For guesses, which also go by what a receiver is called: the path as written, then its library name. */
export function spellingsOf(outline: Outline, call: Call): string[] {
  const written = calleePath(call);
  const library = importsOf(outline).has(firstNameOf(written)) && libraryNameOf(outline, call);
  return library ? [marked(call, written), library] : [marked(call, written)];
}

export function callMatches(outline: Outline, call: Call, pattern: RegExp | undefined): boolean {
  return pattern !== undefined && spellingsOf(outline, call).some((path) => pattern.test(path));
}

export function lastNameOf(node: Node | undefined): string | undefined {
  if (node?.kind === 'name') return node.text;
  // Where a call needs no brackets, a bare word may be one.
  const isBareWord = node?.kind === 'call' && node.end - node.start === node.name.length;
  return node?.kind === 'member' || isBareWord ? node.name : undefined;
}

/** The call that has this node as its receiver. */
export function callOn(node: Node): Call | undefined {
  const call = node.parent?.kind === 'member' ? node.parent.parent : node.parent;
  return call?.kind === 'call' && call.receiver === node ? call : undefined;
}

/** What is called, as written: `os.Exit`. A long chain gives its last name only. */
export function calleeOf(call: Node, outline: Outline): string {
  if (call.kind !== 'call') return '';
  const { receiver, callee, name } = call;
  if (!receiver || receiver.end - receiver.start > 40) return name;
  return callee ? textOf(outline, callee) : `${textOf(outline, receiver)}.${name}`;
}
