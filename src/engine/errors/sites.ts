// Where a function raises errors and where it deals with them, in one shape for every language.
import type { Arm, Block, FunctionNode, Handler, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { scopesOf } from '../outline/scopes';
import { bare, findAll, someNode, walk, walkOwn } from '../outline/walk';
import { contains } from '../text/span';
import type { Check } from './syntax';

export interface Raise {
  /** The whole statement. */
  node: Node;
  /** A `reply` is an ordinary result that says it is an error, such as a 404. */
  how: 'throw' | 'return' | 'reply' | 'panic' | 'quit';
  error?: Node;
  /** As written; empty where a variable holds the error. */
  type: string;
  /** Its first string, as written. */
  message?: string;
  /** The `if` whose body it ends. */
  guard?: Arm;
}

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

export function raiseAt(node: Node, outline: Outline): Raise | undefined {
  const failure = outline.language.errors?.failureIn?.(node, outline);
  if (failure) return raiseOf(node, 'return', failure, outline);
  if (node.kind === 'exit' && (node.form === 'throw' || node.form === 'panic'))
    return raiseOf(node, node.form, node.values[0], outline);
  if (node.kind === 'call' && outline.language.errors?.throws?.test(calleeOf(node, outline)))
    return raiseOf(node, 'throw', node, outline);
  if (isErrorReply(node, outline))
    return { ...raiseOf(node, 'reply', node, outline), type: statusOf(node, outline) ?? '' };
  const call = node.parent?.kind === 'block' ? bare(node) : undefined;
  if (call?.kind !== 'call' || !outline.language.errors?.quits.test(calleeOf(call, outline)))
    return undefined;
  const [status] = call.arguments;
  const isSuccess = status ? textOf(outline, status) === '0' : /exit|quit/i.test(call.name);
  return isSuccess
    ? undefined
    : raiseOf(node, /panic|abort/i.test(call.name) ? 'panic' : 'quit', call, outline);
}

const STATUS = /^(?:40[0-59]|41[05]|42[29]|50[0-4])$/;
const REPLYING = /status|res|reply|json|http|error|abort/i;

function statusOf(node: Node, outline: Outline): string | undefined {
  return findAll(node, 'literal')
    .map((literal) => textOf(outline, literal))
    .find((text) => STATUS.test(text));
}

/** `return res.status(404).send(…)`, `return {'error': …}, 404`. */
function isErrorReply(node: Node, outline: Outline): boolean {
  if (node.kind !== 'exit' || node.form !== 'return' || node.end - node.start > 400) return false;
  return statusOf(node, outline) !== undefined && REPLYING.test(textOf(outline, node));
}

/** What is called, as written: `os.Exit`. A long chain gives its last name only. */
export function calleeOf(call: Node, outline: Outline): string {
  if (call.kind !== 'call') return '';
  const { receiver, callee, name } = call;
  if (!receiver || receiver.end - receiver.start > 40) return name;
  return callee ? textOf(outline, callee) : `${textOf(outline, receiver)}.${name}`;
}

function raiseOf(node: Node, how: Raise['how'], error: Node | undefined, outline: Outline): Raise {
  const strings = error ? findAll(error, 'literal').filter(({ form }) => form === 'string') : [];
  const message = strings.find((literal) => textOf(outline, literal).includes(' ')) ?? strings[0];
  const block = node.parent;
  const isGuarded = block?.kind === 'block' && block.statements.at(-1) === node;
  return {
    node,
    how,
    error,
    type: error && error !== node ? typeOf(bare(error), outline) : '',
    message: message && textOf(outline, message),
    guard: isGuarded && block.parent?.kind === 'arm' ? block.parent : undefined,
  };
}

function typeOf(error: Node, outline: Outline): string {
  if (error.kind === 'call') return calleeOf(error, outline);
  if (error.kind === 'name' && scopesOf(outline).variableOf(error)?.scope.parent) return '';
  const text = textOf(outline, error);
  return /^&?([\w.:]+)/.exec(text)?.[1] ?? (error.kind === 'collection' ? text : '');
}

function catchesOf(handler: Handler, outline: Outline): Catch[] {
  const home = handler.parent;
  const variable = handler.variable?.text;
  const source = home?.kind === 'try' ? home.body : undefined;
  const types = handler.types.map((type) => textOf(outline, type));
  const arms = types.length ? [] : sortingArms(handler.body, variable, outline);
  return arms.length > 1
    ? arms.map(({ arm, type }) => ({
        node: arm,
        home: handler,
        source,
        variable,
        types: [type],
        does: arm.body,
      }))
    : [{ node: handler, home, source, variable, types, does: handler.body }];
}

/** A handler that takes everything and then sorts by `e instanceof A` or `e.code === 'B'` is several handlers. */
function sortingArms(
  body: Block,
  variable: string | undefined,
  outline: Outline,
): { arm: Arm; type: string }[] {
  const arms = body.statements.flatMap((statement) => (statement.kind === 'branch' ? statement.arms : []));
  return arms.flatMap((arm) => {
    const test = bare(arm.condition);
    const isSorting =
      test.kind === 'binary' &&
      /^(?:instanceof|is|===?)$/.test(test.operator) &&
      someNode(test.left, (node) => node.kind === 'name' && node.text === variable);
    return isSorting ? [{ arm, type: textOf(outline, test.right) }] : [];
  });
}

function catchesAt(node: Node, outline: Outline): Catch[] {
  if (node.kind === 'handler') return catchesOf(node, outline);
  const check = outline.language.errors?.checkAt?.(node, outline);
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
  const { errors } = outline.language;
  return (
    !site.types.length ||
    !type ||
    site.types.some((caught) => sameType(caught, type) || errors?.catchAll.test(caught))
  );
}

export function sameType(a: string, b: string): boolean {
  const last = (type: string): string | undefined => type.split(/[.:\\]+/).at(-1);
  return last(a) === last(b);
}
