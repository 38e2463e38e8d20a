// Named steps that give way to a stretch of indexes and arithmetic.
import { spellingsFor } from '../language/language';
import type { Block, Call, FunctionNode, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { codeLineCount } from '../outline/tokens';
import { findAll, isCompound, someNode, walkOwn } from '../outline/walk';
import { alwaysExits } from '../semantics/exits';
import { sole, sumOver } from '../text/collections';
import { sayingOnly } from '../text/names';
import { spanOver, type Span } from '../text/span';
import { isLogging } from './logging';
import { statementsOf } from './sections';

export interface Story {
  outline: Outline;
  fn: FunctionNode;
  /** A call that only works something out is no step. */
  isPure?(call: Call): boolean;
}

export const FEWEST_STEPS = 3;
const ARITHMETIC = /^(?:[-+*/%&|^]|<<|>>>?|\/\/|\*\*)=?$/;
const handlesPieces = sayingOnly(
  'sub ?str(?:ing)?|slice|(?:last )?index(?: of)?|char(?: code)? at|strpos|ord|chr|pad \\w+|[lr]just|zfill|gsub|explode|implode|join|len|strlen|count|range|abs|min|max|round|floor|each(?: \\w+)*|for each|times|push|append|add|put|mem(?:cpy|set|move)|\\w* ?(?:m|re|c)alloc|free|chars|bytes|iter(?: mut)?',
);

function isOnPieces({ outline }: Story, { name }: Call): boolean {
  return handlesPieces(name) || spellingsFor(outline).stringOperation.test(name);
}

/** It calls on the program's own vocabulary, rather than on strings, numbers and collections. */
function isNamedWork(site: Story, node: Node): node is Call {
  if (node.kind !== 'call' || node.form !== 'call' || !node.name) return false;
  const isAccessor = node.receiver !== undefined && !node.arguments.length && !isStatement(node);
  return !isAccessor && !isOnPieces(site, node) && !isLogging(node, site.outline) && !site.isPure?.(node);
}

export function isStatement({ parent }: Node): boolean {
  return parent?.kind === 'statement' || parent?.kind === 'suspend' || parent?.kind === 'propagate';
}

export function detailIn(site: Story, statement: Node): number {
  let count = 0;
  walkOwn(statement, (node) => {
    const isSum = (node.kind === 'binary' || node.kind === 'assignment') && ARITHMETIC.test(node.operator);
    const isPlace = node.kind === 'index' && !node.children.some(isText);
    count += Number(isSum || isPlace || (node.kind === 'call' && isOnPieces(site, node)));
    return !isLogging(node, site.outline);
  });
  return count;
}

function isText(node: Node): boolean {
  return node.kind === 'literal' && node.form === 'string';
}

function repeats(statement: Node): boolean {
  const isBlockCall = (node: Node): boolean =>
    node.kind === 'call' && /each|times/i.test(node.name) && node.children.at(-1)?.kind === 'function';
  return someNode(statement, (node) => node.kind === 'loop' || isBlockCall(node));
}

/** A check that leaves belongs to any level. */
function isGuard(statement: Node): boolean {
  return statement.kind === 'branch' && !statement.otherwise && alwaysExits(statement.arms[0].body);
}

function stepIn(site: Story, statement: Node): Call | undefined {
  const head = statement.kind === 'branch' && isGuard(statement) ? statement.arms[0].init : statement;
  if (!head || isCompound(head) || repeats(head) || detailIn(site, head) > 1) return undefined;
  return findAll(head, 'call').find((call) => isNamedWork(site, call));
}

/** The statements of the body, or of the `try` or `with` that is all of it. */
function storyOf(body: Block): Node[] {
  const only = sole(statementsOf(body));
  return statementsOf(only?.kind === 'try' || only?.kind === 'region' ? only.body : body);
}

export function mixedLevelsIn(site: Story): { names: Set<string>; details: [Span, ...Span[]] } | undefined {
  const { outline, fn } = site;
  const steps: Call[] = [];
  const stretches: Node[][] = [[]];
  for (const statement of storyOf(fn.body)) {
    const step = stepIn(site, statement);
    if (step) steps.push(step);
    if (step) stretches.push([]);
    else if (!isGuard(statement) && statement.kind !== 'exit') stretches.at(-1)?.push(statement);
  }
  const isDetail = (run: Node[]): boolean =>
    !run.some((statement) => someNode(statement, (node) => isNamedWork(site, node))) &&
    (run.some(repeats) || run.length > 2) &&
    sumOver(run, (statement) => detailIn(site, statement)) >= (run.some(repeats) ? 2 : 4);
  const details = stretches.filter(isDetail).map(spanOver);
  const rest = stretches.filter((run) => !isDetail(run)).flat();
  const names = new Set(steps.map(({ name }) => name));
  const [first, ...others] = details;
  if (!first || names.size < FEWEST_STEPS + details.length - 1) return undefined;
  // With much else going on, the steps are no story to interrupt.
  if (sumOver(rest, (statement) => codeLineCount(outline, statement)) > steps.length) return undefined;
  return { names, details: [first, ...others] };
}
