// Where matching checks cannot be one construct, their handling is declared once, inside the function.
import type { Node } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { ancestors, enclosing, findAll, someNode, walk } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { indented, printed, stacked } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { isReturnOfValue } from '../../semantics/exits';
import { draftLocalName } from '../../semantics/free-names';
import { scopesOf } from '../../semantics/scopes';
import { code, counted } from '../../text/prose';
import { contains, spanOver } from '../../text/span';
import type { Draft } from '../drafting';
import { fillSlots, usesOfError, type Match, type Member } from './match';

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
  const whole = spanOver(statements);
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
  const { subject, outline, members, syntax, names } = match;
  const [first] = members;
  const printer = syntax.localHandler;
  const anchor = anchorOf(match);
  const moved = spanOver(movable(first));
  const [editor, make] = [new Editor(subject), builderFor(subject)];
  if (!printer || !anchor || !outline.lines.opensLine(anchor.start) || !editor.isInList(anchor))
    return undefined;
  if (!isWorthSharing(match) || !members.every((member) => canMove(match, member, anchor))) return undefined;

  const name = draftLocalName(subject, [[first.body.statements.at(-1)?.kind === 'exit' ? 'fail' : 'handle']]);
  const uses = usesOfError(first).filter(
    (use) => contains(moved, use) && !first.slots.some((slot) => contains(slot, use)),
  );
  const variable = uses.length ? first.variable : undefined;
  const returnsFor = givesResult(first) ? enclosing(first.node, 'function') : undefined;
  const parameter = (own: string): string => printer.parameter?.(own) ?? own;
  const renames = fillSlots(new Editor(subject), first, names.map(parameter)).overwrite(
    uses,
    parameter(variable ?? ''),
  );
  const body = indented([editor.copy(moved, renames)]).text;
  editor.insertBefore(anchor, [
    stacked(printer.declare({ name, messages: names, variable, returnsFor, body }, outline)),
  ]);
  for (const member of members) {
    const passed = [...member.slots.map(({ value }) => value), ...(variable ? [member.variable ?? ''] : [])];
    const call = printed`${givesResult(member) && !printer.isMacro ? 'return ' : ''}${printer.callee?.(name) ?? name}(${passed})`;
    editor.overwrite(spanOver(movable(member)), member.body.tail ? call : make.statement(call));
  }
  const edits = editor.finishDraft();
  if (!edits) return undefined;
  return {
    title: 'Share the handling',
    summary: `The handling that ${counted(members.length, 'check')} in ${code(subject.fn.name)} repeat is written once, as ${code(name)}.${names.length ? ' Each check passes its own message.' : ''}`,
    edits,
    sites: members.map(({ node }) => node),
    todo: [
      `Check the types of ${code(name)}, and that nothing it calls depends on the line it is called from.`,
    ],
    handlers: { before: members.length, after: 1 },
  };
}
