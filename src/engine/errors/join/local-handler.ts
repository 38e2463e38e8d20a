// Where matching checks cannot be one construct, their handling is declared once, inside the function.
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import { ancestors, enclosing, findAll, someNode, walk } from '../../outline/walk';
import { indentUnitOf } from '../../rewrite/layout';
import { isReturnOfValue } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { applyEdits, type Edit } from '../../text/edits';
import { code, counted } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import { insertedBefore, type Draft } from '../drafting';
import { slotEdits, usesOfError, type Match, type Member } from './match';

const FEWEST_CHECKS = 3;
const FEWEST_STATEMENTS = 2;

function givesResult({ body }: Member): boolean {
  return isReturnOfValue(body.statements.at(-1));
}

/** A closing `throw`, or `return` of a value, can move with the rest. */
function carriedExit(member: Member): Node | undefined {
  const last = member.body.statements.at(-1);
  return givesResult(member) || (last?.kind === 'exit' && last.form === 'throw') ? last : undefined;
}

/** The statements that can move: all but a closing jump, which must stay where it is. */
function movable(member: Member): Node[] {
  const { statements } = member.body;
  return statements.at(-1)?.kind === 'exit' && !carriedExit(member) ? statements.slice(0, -1) : statements;
}

function spanOfAll(nodes: Node[]): Span {
  return { start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
}

/** The statement before which all the checks can see a declaration. */
function anchorOf({ members }: Match): Node | undefined {
  const [first] = members;
  const statement = [first.node, ...ancestors(first.node)].find(
    ({ parent }) => parent?.kind === 'block' && members.every(({ node }) => contains(parent, node)),
  );
  const { source } = first;
  // A check stays next to the call that it checks.
  return statement?.parent?.children.find((node) => source && contains(node, source)) ?? statement;
}

/** Whether the code means the same at the anchor: it jumps nowhere, and reads only what is in scope there. */
function canMove({ outline }: Match, member: Member, anchor: Node): boolean {
  const statements = movable(member);
  const whole = spanOfAll(statements);
  if (commentsIn(outline, whole).length || member.slots.some((slot) => !contains(whole, slot))) return false;
  const last = carriedExit(member);
  const isTied = (node: Node): boolean =>
    node !== last && ['exit', 'suspend', 'propagate', 'deferred'].includes(node.kind);
  if (statements.some((node) => someNode(node, isTied))) return false;
  const scopes = scopesOf(outline);
  return statements
    .flatMap((node) => findAll(node, 'name', walk))
    .every((name) => {
      const variable = scopes.variableOf(name);
      if (name.text === member.variable || (variable && contains(member.body, variable.declaration)))
        return true;
      const isQuoted = member.slots.some((slot) => contains(slot, name));
      return isQuoted || (name.access === 'read' && scopes.lookUp(name.text, anchor) === variable);
    });
}

/** A clean-up and a return, three or four times over, read better where they are. */
function isWorthSharing({ members, names }: Match): boolean {
  const { length } = movable(members[0]);
  const areSteps = members.some(({ home }) => home !== members[0].home || home?.kind !== 'try');
  const isSlight =
    areSteps && !names.length && length === FEWEST_STATEMENTS && members.length <= FEWEST_CHECKS + 1;
  return members.length >= FEWEST_CHECKS && length >= FEWEST_STATEMENTS && !isSlight;
}

export function shareLocally(match: Match): Draft | undefined {
  const { outline, fn, members, syntax, names } = match;
  const [first] = members;
  const printer = syntax.localHandler;
  const anchor = anchorOf(match);
  const moved = spanOfAll(movable(first));
  if (!printer || !anchor || !outline.lines.opensLine(anchor.start)) return undefined;
  if (!isWorthSharing(match) || !members.every((member) => canMove(match, member, anchor))) return undefined;

  const name = match.fresh(first.body.statements.at(-1)?.kind === 'exit' ? 'fail' : 'handle');
  const uses = usesOfError(first).filter(
    (use) => contains(moved, use) && !first.slots.some((slot) => contains(slot, use)),
  );
  const variable = uses.length ? first.variable : undefined;
  const returnsFor = givesResult(first) ? enclosing(first.node, 'function') : undefined;
  const body = bodyLines(match, moved, uses);
  const declaration = printer.declare({ name, messages: names, variable, returnsFor, body }, outline);
  const calls = members.map((member): Edit => {
    const passed = [...member.slots.map(({ value }) => value), ...(variable ? [member.variable] : [])];
    const isValue = member.body.tail !== undefined;
    const call = `${printer.callee?.(name) ?? name}(${passed.join(', ')})${isValue ? '' : syntax.terminator}`;
    return {
      ...spanOfAll(movable(member)),
      text: givesResult(member) && !printer.isMacro ? `return ${call}` : call,
    };
  });
  return {
    title: 'Share the handling',
    summary: `The handling that ${counted(members.length, 'check')} in ${code(fn.name)} repeat is written once, as ${code(name)}.${names.length ? ' Each check passes its own message.' : ''}`,
    edits: [insertedBefore(outline, anchor, declaration), ...calls],
    sites: members.map(({ node }) => node),
    todo: [
      `Check the types of ${code(name)}, and that nothing it calls depends on the line it is called from.`,
    ],
    handlers: { before: members.length, after: 1 },
  };
}

function bodyLines({ outline, members: [first], names, syntax }: Match, moved: Span, uses: Span[]): string[] {
  const parameter = (name: string): string => syntax.localHandler?.parameter?.(name) ?? name;
  const edits = [
    ...slotEdits(first, names.map(parameter)),
    ...uses.map(({ start, end }) => ({ start, end, text: parameter(first.variable ?? '') })),
  ].map((edit) => ({ ...edit, start: edit.start - moved.start, end: edit.end - moved.start }));
  const indent = outline.lines.indentAt(moved.start);
  return applyEdits(textOf(outline, moved), edits)
    .split('\n')
    .map((line) => indentUnitOf(outline) + (line.startsWith(indent) ? line.slice(indent.length) : line));
}
