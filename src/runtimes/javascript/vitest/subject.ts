// The function as a test meets it: in a trimmed copy of its file, under a name that the test can reach.
import type { AnyNode, Class } from 'acorn';
import type { Target } from '../../../engine/compare/interpreter';
import { TOP_LEVEL } from '../../../engine/outline/units';
import { applyEdits } from '../../../engine/text/edits';
import { Lines } from '../../../engine/text/lines';
import type { Prose } from '../../../engine/text/prose';
import { contains, merged, overlaps, type Span } from '../../../engine/text/span';
import { parameterName } from '../compile';
import { findTarget, nameGivenBy, type Found } from '../find-target';
import { HOOKS, isFunction, lastWord, lineOf, parse, type Parsed } from '../syntax';
import { usesThis } from '../surroundings';
import { trim, type Trimming } from './trim';

/** The harness has a console of its own. Under a name of the same length it is a stand-in like any other. */
export const CONSOLE = 'c0nsole';

export interface Way {
  /** The expression, in the file's scope, for the function or for what holds it. */
  holder: string;
  member?: string;
  kind: 'function' | 'constructor' | 'method' | 'get' | 'set';
  /** How a test gets its `this`: a plain object, the holder, or its instance, made with or without `new`. */
  receiver?: 'plain' | 'holder' | 'new' | 'prototype';
  /** Constructors that must not run. */
  skipped?: AnyNode[];
}

export interface Subject extends Way, Omit<Trimming, 'leftOut'> {
  /** In the trimmed file. */
  target: Target;
  /** Whole lines of the file. */
  leftOut: string[];
  parameters: string[];
  hasRest: boolean;
  isGenerator: boolean;
  hasJsx: boolean;
}

export function subjectOf(target: Target): Subject | Prose {
  const { file, name, extent } = target;
  if (name === TOP_LEVEL) return 'A test needs a function to call. Put these lines in one first.';
  const parsed = parse(file);
  if (
    parsed.program.body.length === 1 &&
    /^(?:class Pasted \{|\()/.test(parsed.text) &&
    !/^(?:class P|\()/.test(file.text)
  )
    return 'This is only a part of a file. Paste the class or object that it is in.';
  const found = findTarget(parsed, target);
  const way = found && wayTo(found, parsed);
  if (!way)
    return 'A test cannot call this function, because it has no name at the top of its file. Move it there.';
  const { node } = found;
  if (parsed.text.slice(node.start, node.end).includes(HOOKS))
    return 'A component needs React to draw it, so it cannot be tested with plain mocks.';
  if (node.generator && node.async) return 'Tests are not written for an async generator.';
  const { leftOut, ...names } = trim(parsed, way.member ?? way.holder);
  const spans = linesOf([...leftOut, ...(way.skipped ?? [])], file.text);
  if (spans.some((span) => overlaps(span, extent)))
    return 'A test cannot call this function, because it is made by code that is not in view.';
  const blanks = spans.map((span) => ({
    ...span,
    text: file.text.slice(span.start, span.end).replace(/./g, ' '),
  }));
  const text = applyEdits(file.text, blanks).replace(/\bconsole(?=\.\w+\()/g, CONSOLE);
  return {
    ...way,
    ...names,
    target: { ...target, file: { ...file, text } },
    leftOut: spans.map(({ start, end }) => file.text.slice(start, end)),
    parameters: node.params.map((one, index) => parameterName(one) ?? `argument${index + 1}`),
    hasRest: node.params.at(-1)?.type === 'RestElement',
    isGenerator: node.generator,
    hasJsx: parsed.text.includes(HOOKS),
  };
}

function linesOf(nodes: AnyNode[], text: string): Span[] {
  const lines = new Lines(text);
  return merged(
    nodes.map((node) => ({ start: lines.startOf(lineOf(node)), end: lines.endOf(node.loc?.end.line ?? 0) })),
  );
}

/** The name of a value that a statement of the top level declares or assigns. */
function nameAtTop(
  node: AnyNode | undefined,
  [parent, ...above]: AnyNode[],
  { text }: Parsed,
): string | undefined {
  if (!node || [parent, ...above].some((one) => isFunction(one) || one?.type === 'BlockStatement'))
    return undefined;
  if (node.type.endsWith('Declaration')) return nameGivenBy(node);
  if (parent?.type === 'VariableDeclarator') return nameGivenBy(parent);
  return parent?.type === 'AssignmentExpression' ? text.slice(parent.left.start, parent.left.end) : undefined;
}

function wayTo({ node, ancestors }: Found, parsed: Parsed): Way | undefined {
  const own = nameAtTop(node, ancestors, parsed);
  if (own) {
    const [, type, member] = /^(.+)\.prototype\.(\w+)$/.exec(own) ?? [];
    return type
      ? { holder: type, member, kind: 'method', receiver: 'prototype' }
      : { holder: own, kind: 'function', receiver: usesThis(node) ? 'plain' : undefined };
  }
  const [member, ...above] = ancestors;
  if (
    member?.type !== 'Property' &&
    member?.type !== 'MethodDefinition' &&
    member?.type !== 'PropertyDefinition'
  )
    return undefined;
  const [owner, ...rest] = member.type === 'Property' ? above : above.slice(1);
  const holder = nameAtTop(owner, rest, parsed);
  if (!holder || member.computed || member.key.type !== 'Identifier') return undefined;
  const kind = 'kind' in member && member.kind !== 'init' ? member.kind : 'method';
  const way = { holder, member: member.key.name, kind };
  if (kind === 'constructor') return way;
  if (member.type === 'Property' || member.static) return { ...way, receiver: 'holder' };
  const members = lineageOf(owner as Class, parsed).flatMap(({ body }) => body.body);
  const needsNew = members.some(
    (one) =>
      one.type !== 'StaticBlock' &&
      !one.static &&
      (one.key.type === 'PrivateIdentifier' || (one.type === 'PropertyDefinition' && one.value)),
  );
  if (!needsNew) return { ...way, receiver: 'prototype' };
  const skipped = members.filter(
    (one) => 'kind' in one && one.kind === 'constructor' && !contains(one, node),
  );
  return { ...way, receiver: 'new', skipped };
}

/** The class, and those of its bases that are in view. */
function lineageOf(type: Class, { program }: Parsed): Class[] {
  const classes = program.body.map((node) => ('declaration' in node ? node.declaration : node));
  const lineage = new Set([type]);
  for (const { superClass } of lineage)
    for (const other of classes)
      if (other?.type === 'ClassDeclaration' && superClass && other.id?.name === lastWord(superClass))
        lineage.add(other);
  return [...lineage];
}
