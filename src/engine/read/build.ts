// Makers of outline nodes, for the rules under grammars/.
import type { Block, FunctionNode, Node, NodeBase, Other } from '../outline/nodes';
import type { Span } from '../text/span';
import { parts, type Syntax } from './syntax';

type ShapeOf<N> = N extends Node ? Omit<N, keyof NodeBase> : never;

/** A node's kind and roles: what a rule has to say. */
export type Shape = ShapeOf<Node>;

type Built<S extends Shape> = Extract<Node, { kind: S['kind'] }>;

/** Where a node stands: a syntax node, or a span with a made-up type. */
export type Place = Span & { type: string };

/** Makes a node with the given children, and becomes their parent. */
export function assemble<S extends Shape>(place: Place, shape: S, children: Node[]): Built<S> {
  const node = shape as unknown as Built<S>;
  node.start = place.start;
  node.end = place.end;
  node.syntax = place.type;
  node.parent = undefined;
  node.children = children;
  return adopting(node);
}

/**
 * Makes a node the parent of its children. The commonest kinds are written out whole and passed here: V8
 * takes several times as long over an object that gets its fields one by one.
 */
export function adopting<N extends Node>(node: N): N {
  const { children } = node;
  for (let index = 0; index < children.length; index++) (children[index] as Node).parent = node;
  return node;
}

/** Makes a node whose children are those of the syntax. */
export function build<S extends Shape>(syntax: Syntax, shape: S): Built<S> {
  return assemble(syntax, shape, parts(syntax));
}

/** The node of a syntax type that has no role. */
export function plainNode(syntax: Syntax): Other {
  const { start, end, type } = syntax;
  return adopting({ kind: 'other', start, end, syntax: type, parent: undefined, children: parts(syntax) });
}

/** A block with no braces of its own, around `statements`; an empty one stands at `emptyAt`. */
export function looseBlock(
  statements: Node[],
  emptyAt: number,
  traits: Pick<Block, 'scoped' | 'tail'>,
): Block {
  const place = {
    type: 'block',
    start: statements[0]?.start ?? emptyAt,
    end: statements.at(-1)?.end ?? emptyAt,
  };
  return assemble(place, { kind: 'block', statements, braced: false, ...traits }, statements);
}

export type FunctionTraits = Pick<FunctionNode, 'form' | 'body'> & Partial<ShapeOf<FunctionNode>>;

export function assembleFunction(place: Place, traits: FunctionTraits, children: Node[]): FunctionNode {
  const { start, end, type } = place;
  const { form, body } = traits;
  const fn: FunctionNode = {
    kind: 'function',
    start,
    end,
    syntax: type,
    parent: undefined,
    children,
    form,
    body,
    name: '',
    nameStart: start,
    isUnit: form !== 'closure',
    declaredName: undefined,
    owner: undefined,
    parameters: [],
    parameterList: undefined,
    typeParameters: undefined,
    returnType: undefined,
    extent: { start, end },
    counted: { start: body.start, end: body.end },
    docstring: undefined,
    annotations: [],
    isAsync: false,
    isGenerator: false,
    isStatic: false,
    isPublic: false,
    overrides: false,
  };
  return adopting(Object.assign(fn, traits));
}
