// Configuration and singletons that a function reaches for, though nothing in view is seen to set them.
import type { Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { enclosing, walkOwn } from '../../outline/walk';
import { callOn } from '../../semantics/call-paths';
import { changeAt } from '../../semantics/changes';
import { scopesOf } from '../../semantics/scopes';
import { groupedBy } from '../../text/collections';
import { endingWith, saying, sayingOnly } from '../../text/names';
import { contains } from '../../text/span';
import { isMain } from '../entry-points';
import type { Site } from '../site';
import { globalsUsedBy } from './accesses';
import { isConfiguration } from './declared';

export interface Ambient {
  /** As written: `settings.Current`. */
  name: string;
  role: 'configuration' | 'singleton';
  uses: [Node, ...Node[]];
}

/** Where a program is wired together, or where its configuration is made. */
const isEdge = saying(
  '^(?:new|create|make|build|load|init\\w*|set ?up|configure|boot\\w*|start|run|serve|from|provide|register|default)|config\\w*|settings?|env',
);
const isTheOne = sayingOnly('current|(?:get )?instance|shared|global');
const isCollaborator = endingWith(
  'database|db|session|registry|store|client|service|repository|connection|pool',
);
const isFrozen = /freeze|\bas const\b|MappingProxy|frozen/;

function wordAt(node: Node): string {
  if (node.kind === 'name' || node.kind === 'typeName') return node.text;
  return node.kind === 'member' || node.kind === 'call' ? node.name : '';
}

/** `a.b`, `a.b()` or `a[b]` for `a`. */
function partOf(node: Node): Node | undefined {
  const { parent } = node;
  const isPart = (parent?.kind === 'member' || parent?.kind === 'index') && parent.object === node;
  return callOn(node) ?? (isPart ? parent : undefined);
}

/** It comes from outside the function and its object, and is no fixed value. */
function isAmbient({ outline, fn }: Site, root: Node): boolean {
  if (root.kind !== 'name') return root.kind === 'typeName';
  const variable = scopesOf(outline).variableOf(root);
  // Where members are in scope, an unknown name in lower case is a field that was not pasted.
  if (!variable) return !(outline.language.scoping.membersInScope && fn.owner && /^[_a-z]/.test(root.text));
  const { declaration, scope } = variable;
  // What a module of constants exports cannot be set from outside.
  const isNamespace = /\* as \w+$/.test(
    outline.text.slice(Math.max(0, declaration.start - 5), declaration.end),
  );
  if (isNamespace && /^[A-Z_\d]+$/.test(wordAt(partOf(root) ?? root))) return false;
  if (scope.parent || (contains(fn, declaration) && declaration.reach !== 'outer')) return false;
  return !declaration.parent || declaration.parent.kind === 'type' || !isFixed(outline, declaration.parent);
}

function isFixed(outline: Outline, setter: Node): boolean {
  const isConstant =
    setter.kind === 'binding' &&
    !setter.mutable &&
    setter.values[0]?.kind !== 'call' &&
    /^[A-Z_]+$/.test(setter.names[0]?.text ?? '');
  return !enclosing(setter, 'import') && (isConstant || isFrozen.test(textOf(outline, setter)));
}

/** The start of a chain, as far as it names the configuration or the one instance. */
function holderFrom(root: Node): { node: Node; role: Ambient['role'] } | undefined {
  let found: ReturnType<typeof holderFrom>;
  let before = '';
  for (let node: Node | undefined = root, depth = 0; node && depth < 3; node = partOf(node), depth++) {
    const word = wordAt(node);
    const takesValues = node.kind === 'call' && node.arguments.length > 0;
    if (takesValues || !partOf(node)) break;
    if (isConfiguration(word)) found = { node, role: 'configuration' };
    else if (isTheOne(word) && (found ?? isCollaborator(before)))
      found = { node, role: found?.role ?? 'singleton' };
    before = word;
  }
  return found;
}

/** `Config.MAX_SIZE` is a constant, and `config.Load(path)` and `Config::new()` make a value. */
function isRead(holder: Node): boolean {
  const part = partOf(holder);
  if (!part || changeAt(holder)) return false;
  const isClass = /^[A-Z][a-z]/.test(wordAt(holder)) && holder.kind !== 'member' && holder.kind !== 'call';
  if (part.kind === 'call')
    return holder.kind === 'call' || holder.kind === 'member' || /^get|^is|^lock$|^read$/i.test(part.name);
  return !(isClass && /^[A-Z_\d]+$|^class$/.test(wordAt(part))) && part.parent?.kind !== 'collection';
}

export function ambientIn(site: Site): Ambient[] {
  const { outline, fn } = site;
  const isInside = fn.parent && fn.form !== 'constructor' && !isMain(fn.name) && !isEdge(fn.name);
  if (!isInside || isConfiguration(fn.owner ?? '')) return [];
  const known = [...globalsUsedBy(site).values()].flat();
  const holders: { node: Node; role: Ambient['role'] }[] = [];
  walkOwn(fn.body, (root) => {
    const holder = (root.kind === 'name' || root.kind === 'typeName') && holderFrom(root);
    const isNew = holder && !known.some((use) => contains(partOf(holder.node) ?? root, use));
    if (isNew && isRead(holder.node) && isAmbient(site, root)) holders.push(holder);
  });
  return [...groupedBy(holders, ({ node }) => textOf(outline, node))].map(([name, [first, ...more]]) => ({
    name,
    role: first.role,
    uses: [first.node, ...more.map(({ node }) => node)],
  }));
}
