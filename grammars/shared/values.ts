// Blocks in languages where the last statement of a block may be its value.
import type { Block, Node } from '../../src/engine/outline/nodes';
import { assemble, looseBlock, type Place } from '../../src/engine/read/build';

const WITHOUT_VALUE = new Set<Node['kind']>([
  'loop',
  'exit',
  'label',
  'deferred',
  'declaration',
  'type',
  'import',
]);
const COMPOUND = new Set<Node['kind']>([
  'branch',
  'switch',
  'try',
  'block',
  'arm',
  'else',
  'case',
  'handler',
]);

function hasValue(node: Node): boolean {
  return !WITHOUT_VALUE.has(node.kind) && !(node.kind === 'function' && node.form !== 'closure');
}

function wrapped(node: Node): Node {
  if (!hasValue(node) || COMPOUND.has(node.kind)) return node;
  const place = { type: 'statement', start: node.start, end: node.end };
  return assemble(place, { kind: 'statement', expression: node }, [node]);
}

/** Only once a construct stands as a statement is it known that its blocks give no value. */
function asStatement(statement: Node): Node {
  const pending = [statement];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'block') pending.push(...takeTail(node));
    else if (COMPOUND.has(node.kind)) pending.push(...node.children.filter(isBodyPart));
  }
  return wrapped(statement);
}

function isBodyPart({ kind }: Node): boolean {
  return COMPOUND.has(kind) && kind !== 'branch' && kind !== 'switch' && kind !== 'try';
}

function takeTail(block: Block): Node[] {
  const { tail, statements } = block;
  if (!tail) return [];
  const last = wrapped(tail);
  last.parent = block;
  statements[statements.length - 1] = last;
  block.tail = undefined;
  return [tail];
}

export interface BlockTraits {
  scoped: boolean;
  /** Its last statement may give it a value. */
  valued: boolean;
}

function listOf(nodes: Node[], { valued }: BlockTraits): Pick<Block, 'statements' | 'tail'> {
  const last = nodes.at(-1);
  const tail = valued && last && hasValue(last) ? last : undefined;
  return { statements: nodes.map((node) => (node === tail ? node : asStatement(node))), tail };
}

/** A block that opens and closes with a brace or word of its own, and fills `place`. */
export function closedBlock(place: Place, nodes: Node[], traits: BlockTraits): Block {
  const list = listOf(nodes, traits);
  return assemble(place, { kind: 'block', braced: true, scoped: traits.scoped, ...list }, list.statements);
}

export function openBlock(nodes: Node[], emptyAt: number, traits: BlockTraits): Block {
  const { statements, tail } = listOf(nodes, traits);
  return looseBlock(statements, emptyAt, { scoped: traits.scoped, tail });
}

export function placeOf(type: string, first: { start: number }, last: { end: number }): Place {
  return { type, start: first.start, end: last.end };
}
