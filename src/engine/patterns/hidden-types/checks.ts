// The checks with which a function turns away bad arguments.
import type { ConstructorStep } from '../../language/design';
import { spellingsFor } from '../../language/language';
import type { Branch, FunctionNode, Node } from '../../outline/nodes';
import { remembered, textOf, type Outline } from '../../outline/outline';
import { bare, findAll, isSelf, someNode, walk } from '../../outline/walk';
import { parameterNames } from '../../semantics/names';
import { saying, sayingOnly, wordSet } from '../../text/names';

export interface Check {
  branch: Branch;
  condition: Node;
  /** The parameters that it tests. It tests no other variable of the function. */
  names: string[];
}

const trims = sayingOnly('trim|strip|trim space');
const saysError = saying('err|errors?|errorf');
/** Names that say nothing of what kind of value it is, and so could name no type. */
const VAGUE_NAMES =
  wordSet(`s str string text value val input in line name key data source src arg raw word token
  content obj object other item node pos start end index offset size count len length flag flags mode errors element type tag   field kind`);

export function isVague(name: string): boolean {
  return VAGUE_NAMES.has(name.replace(/^\W/, ''));
}

function rejects(outline: Outline, branch: Branch): boolean {
  const [{ body, init, inverted }, ...more] = branch.arms;
  const [only, ...rest] = body.statements.map(bare);
  if (more.length || rest.length || branch.otherwise || init || inverted || only?.kind !== 'exit')
    return false;
  return only.form === 'throw' || only.form === 'panic' || saysError(textOf(outline, only));
}

/** A bare call with no arguments can only be asking the object or the world. */
function asksTheObject(node: Node): boolean {
  return isSelf(node) || (node.kind === 'call' && !node.receiver && !node.arguments.length);
}

const checksByFunction = remembered((outline: Outline) =>
  remembered((fn: FunctionNode): Check[] => {
    const parameters = new Set(parameterNames(fn));
    const locals = new Set(findAll(fn.body, 'name').flatMap(({ reach, text }) => (reach ? text : [])));
    return fn.body.statements.flatMap((branch) => {
      if (branch.kind !== 'branch' || !rejects(outline, branch)) return [];
      const { condition } = branch.arms[0];
      const used = [...new Set(findAll(condition, 'name').map(({ text }) => text))];
      const names = used.filter((name) => parameters.has(name));
      const needsMore =
        used.some((name) => locals.has(name) && !parameters.has(name)) || someNode(condition, asksTheObject);
      return names.length && !needsMore ? { branch, condition, names } : [];
    });
  }),
);

export function checksIn(outline: Outline, fn: FunctionNode): Check[] {
  return checksByFunction(outline)(fn);
}

/** It asks only whether the value is there, empty or of the right type. */
export function isTrivial(outline: Outline, { condition }: Check): boolean {
  const { length, testsEmptiness, testsType } = spellingsFor(outline);
  const isLength = (node: Node): boolean =>
    (node.kind === 'call' || node.kind === 'member') && length.test(node.name);
  const saysMore = (node: Node): boolean => {
    if (node.kind === 'call' || node.kind === 'member')
      return !isLength(node) && !testsEmptiness.test(node.name) && !trims(node.name);
    if (node.kind === 'binary' && /^[<>]/.test(node.operator)) return !someNode(node, isLength);
    return node.kind === 'literal' && node.value !== null && node.value !== 0 && node.value !== '';
  };
  const asksForType = (node: Node): boolean => node.kind === 'unary' && testsType.test(node.operator);
  const says = (node: Node): boolean =>
    !(node.kind === 'call' ? testsType.test(node.name) : node.kind === 'binary' && asksForType(node.left));
  return !someNode(condition, saysMore, (root, visit) => walk(root, (node) => says(node) && visit(node)));
}

/** The check as a constructor's step, with the user's own message where that is a plain string. */
export function stepFor(outline: Outline, { branch, condition, names }: Check): ConstructorStep {
  const [literal] = findAll(branch.arms[0].body, 'literal').filter(({ form }) => form === 'string');
  const written = literal ? textOf(outline, literal) : '';
  const message = /^(["'])[^%{\n]*\w\1$/.test(written) ? written : `"invalid ${names.join(' or ')}"`;
  return { rejectWhen: textOf(outline, condition).replace(/\s*\n\s*/g, ' '), message };
}
