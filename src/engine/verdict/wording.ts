// How the user's code is named in a sentence.
import type { Arm, Block, Case, Loop, Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import { bare } from '../outline/walk';
import { atomsOf } from '../patterns/comparisons';
import { sumOver } from '../text/collections';
import { applyEdits } from '../text/edits';
import { atLines, atRange, code, counted, figure, listOf, type Prose } from '../text/prose';
import { spansWithin, type Span } from '../text/span';
import type { FunctionScan } from './scan';

const NUMBERS =
  `no one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen twenty`.split(/\s+/);

export function spelled(count: number): string {
  return NUMBERS[count] ?? figure(count);
}

/** "one check", "three checks". */
export function some(count: number, noun: string, plural = `${noun}s`): string {
  return `${spelled(count)} ${count === 1 ? noun : plural}`;
}

export function times(count: number): string {
  return ['never', 'once', 'twice'][count] ?? `${spelled(count)} times`;
}

/** Up to `most` different items, and how many more there are. */
export function sample(items: readonly Prose[], most = 3): Prose {
  const different = [...new Set(items)];
  if (different.length <= most + 1) return listOf(different);
  return listOf([...different.slice(0, most), `${spelled(different.length - most)} more`]);
}

const LONGEST_QUOTE = 64;

/** The user's code, whole. What is too long for a sentence is described instead. */
export function quote(scan: FunctionScan, span: Span | Node): Prose {
  const whole = plainText(scan, 'kind' in span && span.kind === 'group' ? bare(span) : span);
  if (whole.length <= LONGEST_QUOTE) return code(whole, LONGEST_QUOTE);
  const inner = 'kind' in span ? bare(span) : undefined;
  const [atom] = inner?.kind === 'logical' ? atomsOf(inner) : [];
  const start = atom && plainText(scan, atom.parent?.kind === 'unary' ? atom.parent : atom);
  if (start && start.length <= LONGEST_QUOTE && whole.startsWith(start))
    return `a condition that starts with ${code(start, LONGEST_QUOTE)}`;
  if (inner?.kind === 'call' && inner.name) return `a call to ${code(inner.name, LONGEST_QUOTE)}`;
  const first = scan.mentionsIn(span).find(({ place }) => place.length <= LONGEST_QUOTE);
  const noun =
    inner?.parent?.kind === 'block' || inner?.parent?.kind === 'statement' ? 'statement' : 'expression';
  return `a long ${noun}${first ? ` with ${code(textOf(scan.outline, first), LONGEST_QUOTE)}` : ''}`;
}

/** Without comments, and without the gaps that line breaks leave. */
function plainText({ outline }: FunctionScan, { start, end }: Span): string {
  const shown = { start, end: Math.min(end, start + 20 * LONGEST_QUOTE) };
  const cuts = commentsIn(outline, shown).map((at) => ({
    start: at.start - start,
    end: at.end - start,
    text: '',
  }));
  return applyEdits(textOf(outline, shown), cuts)
    .replace(/([([])\s*\n\s*|,?\s*\n\s*(?=[)\].])/g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/[;:]? ?$/, '');
}

/** The function's name, unless it has none of its own. */
export function titleOf({ subject: { fn } }: FunctionScan): Prose {
  if (fn.name.startsWith('(')) return fn.parent ? 'this function' : 'the top-level code';
  return fn.form === 'constructor' && fn.owner
    ? `the ${code(fn.owner)} constructor`
    : code(fn.name, LONGEST_QUOTE);
}

/** An arm's condition, with the step in front of it where the condition alone says little. */
export function conditionOf(scan: FunctionScan, { init, condition }: Arm): Prose {
  const both = init && { start: init.start, end: condition.end };
  return quote(scan, both && both.end - both.start <= LONGEST_QUOTE ? both : condition);
}

export function linesOf({ outline }: FunctionScan, spans: readonly Span[]): Prose {
  return atLines(spans.map(({ start }) => outline.lines.lineAt(start)));
}

export function rangeOf({ outline }: FunctionScan, span: Span): Prose {
  return atRange(outline.lines.rangeOf(span));
}

/** The cognitive points that are charged inside the spans, which must not overlap. */
export function cognitiveIn({ subject }: FunctionScan, spans: readonly Span[]): number {
  const inside = spans.flatMap((span) => spansWithin(subject.increments, span));
  return sumOver(inside, ({ cognitive }) => cognitive);
}

/** "9 of the 14 effort points". */
export function ofThePoints({ subject }: FunctionScan, points: number): Prose {
  const { cognitive } = subject.metrics;
  const part = Math.round(points);
  if (part < cognitive) return `${figure(part)} of the ${counted(cognitive, 'effort point')}`;
  return cognitive === 1 ? 'the one effort point' : `all ${counted(cognitive, 'effort point')}`;
}

/** " They account for 9 of the 14 effort points.", or nothing when there are none. */
export function accounting(scan: FunctionScan, opening: string, points: number): Prose {
  return Math.round(points) > 0 ? ` ${opening} ${ofThePoints(scan, points)}.` : '';
}

/** A statement as a reviewer would point at it: "the loop over `rows`", "the `if` on `order.paid`". */
export function nameOf(scan: FunctionScan, statement: Node): Prose {
  const node = bare(statement);
  switch (node.kind) {
    case 'loop':
      return nameOfLoop(scan, node);
    case 'branch':
      return `the ${quote(scan, node.arms[0].keyword)}${node.arms.length > 2 ? ' chain that starts' : ''} on ${conditionOf(scan, node.arms[0])}`;
    case 'switch':
      return `the ${quote(scan, node.keyword)}${node.subject ? ` on ${quote(scan, node.subject)}` : ''}`;
    case 'ternary':
      return `the conditional on ${quote(scan, node.condition)}`;
    case 'try':
      return `the ${quote(scan, node.keyword)} around ${firstStepIn(scan, node.body)}`;
    case 'region':
      return `the ${quote(scan, { start: node.start, end: node.body.start })} block`;
    case 'label':
      return node.statement ? nameOf(scan, node.statement) : code(node.name);
    case 'block':
      return nameOfBlock(scan, node);
    default:
      return nameOfPlain(scan, node);
  }
}

/** A statement that something opens or closes with: a plain one is quoted, however long. */
export function stepOf(scan: FunctionScan, statement: Node): Prose {
  return isCompound(scan, statement) ? nameOf(scan, statement) : quote(scan, statement);
}

function nameOfLoop(scan: FunctionScan, loop: Loop): Prose {
  if (loop.iterable) return `the loop over ${quote(scan, loop.iterable)}`;
  if (loop.condition && bare(loop.condition).kind !== 'literal')
    return `the loop on ${quote(scan, loop.condition)}`;
  return `the loop that opens with ${firstStepIn(scan, loop.body)}`;
}

function nameOfBlock(scan: FunctionScan, block: Block): Prose {
  const { parent } = block;
  if (parent?.kind === 'block' && parent.parent?.kind === 'case' && parent.statements[0] === block)
    return nameOfBlock(scan, parent);
  if (parent?.kind === 'case') return `the ${labelOf(scan, parent)} case`;
  if (parent?.kind === 'arm') return `the branch for ${quote(scan, parent.condition)}`;
  if (parent?.kind === 'loop') return `the body of ${nameOfLoop(scan, parent)}`;
  const branch = parent?.kind === 'else' ? parent.parent : undefined;
  const last = branch?.kind === 'branch' ? branch.arms.at(-1) : undefined;
  if (last) return `the \`else\` of ${quote(scan, last.condition)}`;
  return `the block around ${firstStepIn(scan, block)}`;
}

function labelOf(scan: FunctionScan, { labels: [label], isDefault }: Case): Prose {
  return label && !isDefault ? quote(scan, label) : 'default';
}

function nameOfPlain(scan: FunctionScan, node: Node): Prose {
  const hasBlocks = isCompound(scan, node);
  if (!hasBlocks && plainText(scan, node).length <= LONGEST_QUOTE) return quote(scan, node);
  const call = node.kind === 'exit' ? node.values[0] : node;
  if (call?.kind === 'call' && hasBlocks)
    return call.name ? `the ${code(call.name)} callback` : 'the closure';
  if (node.kind === 'exit' && node.form === 'return') return 'the code that gives the result';
  const [binding] = node.kind === 'declaration' ? node.bindings : [];
  const target = node.kind === 'assignment' ? node.targets[0] : binding?.target;
  return target ? `the code for ${quote(scan, target)}` : quote(scan, node);
}

function isCompound(scan: FunctionScan, node: Node): boolean {
  return scan.within(node, 'block').some(({ start }) => start > node.start);
}

/** A block's first statement, up to where that opens a block of its own. */
export function firstStepIn(scan: FunctionScan, block: Block): Prose {
  const [first = block] = block.statements;
  const inner = scan.within(first, 'block').find(({ start }) => start > first.start);
  return quote(scan, inner ? { start: first.start, end: inner.start } : first);
}
