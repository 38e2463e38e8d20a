// What one caller does around its call, restated in the callee's own parameter names.
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { bare, findAll, isSelf, someNode, statementAround, walk } from '../../outline/walk';
import { isLog } from '../../patterns/logging';
import { borrowed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { alwaysExits } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { sole } from '../../text/collections';
import { applyEdits, type Edit } from '../../text/edits';
import { saying } from '../../text/names';
import { contains } from '../../text/span';
import type { Caller } from '../callers';
import { unwrapped } from '../drafting';
import { raiseAt } from '../raises';
import { sitesIn } from '../sites';
import { movesStream } from '../vocabulary';
import { argumentsOf } from './usage';

export interface Habit {
  /** A `condition` is the test of an `if` that holds nothing but the call. */
  kind: 'preparation' | 'check' | 'condition' | 'clean-up' | 'conversion';
  caller: Caller;
  node: Node;
  /** As it would read in the callee, without the caller's indentation. */
  text: string;
  /** For a conversion: the parameter that it is applied to. */
  parameter?: string;
  /** Takes it out of the caller. */
  removal: Edit[];
}

const MOST_LINES = 4;

/** The code of each argument, and the parameter that it goes to. */
function namesFor(caller: Caller, subject: Subject): Map<string, string> {
  const passed = [...(argumentsOf(caller, subject) ?? [])];
  return new Map(
    passed.flatMap(([{ names }, { value }]) => {
      const isPath = value.kind === 'name' || value.kind === 'member';
      return isPath && names.length === 1 && names[0] ? [[codeOf(caller.outline, value), names[0].text]] : [];
    }),
  );
}

/** Undefined unless the code works on the call's arguments, and on no other local of the caller. */
function restated({ outline, fn }: Caller, root: Node, names: Map<string, string>): string | undefined {
  if (outline.lines.heightOf(root) > MOST_LINES) return undefined;
  const edits: Edit[] = [];
  let usesOtherLocal = false;
  walk(root, (node) => {
    const text =
      node.kind === 'name' || node.kind === 'member' ? names.get(codeOf(outline, node)) : undefined;
    if (text) edits.push({ start: node.start - root.start, end: node.end - root.start, text });
    else if (node.kind === 'name') {
      const variable = scopesOf(outline).variableOf(node);
      usesOtherLocal ||=
        variable !== undefined &&
        variable.scope.parent !== undefined &&
        contains(fn, variable.scope) &&
        !isSelf(node);
    }
    return !text;
  });
  if (usesOtherLocal || !edits.length) return undefined;
  return applyEdits(textOf(outline, root), edits).replaceAll(`\n${outline.lines.indentAt(root.start)}`, '\n');
}

function kindBefore({ outline }: Caller, node: Node): Habit['kind'] | undefined {
  if (node.kind !== 'branch') return isStep(node, outline) || tidiesInPlace(node) ? 'preparation' : undefined;
  const [{ body }] = node.arms;
  const last = body.statements.at(-1);
  return node.children.length === 1 && alwaysExits(body) && last && raiseAt(last, outline)
    ? 'check'
    : undefined;
}

/** A call made for its effect. Logging is none, nor is the next thing that is written to a stream or read from it. */
function isStep(node: Node, outline: Outline): boolean {
  const call = node.kind === 'statement' ? bare(node) : undefined;
  return (
    call !== undefined &&
    call.kind !== 'assignment' &&
    someNode(
      call,
      (inner) => inner.kind === 'call' && !isLog(inner.name, outline) && !movesStream(inner.name),
    )
  );
}

/** `email = email.lower()`. */
function tidiesInPlace(node: Node): boolean {
  const step = bare(node);
  const [value] = step.kind === 'assignment' ? step.values : [];
  const [target] = step.kind === 'assignment' ? step.targets : [];
  const input = value && inputOf(value);
  return target?.kind === 'name' && input?.kind === 'name' && input.text === target.text;
}

function conditionAround(
  subject: Subject,
  caller: Caller,
  statement: Node,
  names: Map<string, string>,
): Habit[] {
  const arm = statement.parent?.parent;
  const branch = arm?.parent;
  if (arm?.kind !== 'arm' || branch?.children.length !== 1 || arm.body.statements.length > 1) return [];
  const step = bare(statement);
  const isAlone = step === caller.call || (step.kind === 'suspend' && step.children[0] === caller.call);
  // A test of the caller's own state, or of a switch for the build, is not about the arguments.
  const isOwn = (node: Node): boolean =>
    isSelf(node) || (node.kind === 'name' && node.parent?.kind === 'logical' && !names.has(node.text));
  const isErrorCheck = sitesIn(caller.outline, caller.fn).catches.some(({ node }) => node === arm);
  const text =
    isAlone &&
    !isErrorCheck &&
    !someNode(arm.condition, isOwn) &&
    !arm.init &&
    !arm.inverted &&
    restated(caller, arm.condition, names);
  const removal = unwrapped(subject, caller.outline, branch, arm.body);
  return text ? [{ kind: 'condition', caller, node: arm.condition, text, removal }] : [];
}

function neighbours(caller: Caller, subject: Subject): Habit[] {
  const { outline, call } = caller;
  const statement = statementAround(call);
  if (!statement.parent || !['statement', 'declaration', 'exit'].includes(statement.kind)) return [];
  const siblings = statement.parent.children;
  const [before, after] = [-1, 1].map((step) => siblings[siblings.indexOf(statement) + step]);
  const names = namesFor(caller, subject);
  const found: [Node | undefined, Habit['kind'] | undefined][] = [
    [before, before && kindBefore(caller, before)],
    [after, after && isStep(after, outline) ? 'clean-up' : undefined],
  ];
  const steps = found.flatMap(([node, kind]) => {
    const callsAgain = node && findAll(node, 'call').some(({ name }) => name === call.name);
    const text = node && kind && !callsAgain && restated(caller, node, names);
    const removal = text && new Editor(subject, outline).discard(node).finishDraft();
    return removal ? { kind, caller, node, text, removal } : [];
  });
  return [...conditionAround(subject, caller, statement, names), ...steps];
}

/** `find(email.trim())` and `find(normalise(email))`: a call with one plain input, made on the way in. */
function conversions(caller: Caller, subject: Subject): Habit[] {
  const { outline } = caller;
  return [...(argumentsOf(caller, subject) ?? [])].flatMap(([{ names }, { value }]) => {
    const parameter = sole(names)?.text;
    const input = inputOf(value);
    if (!parameter || !input) return [];
    const text = restated(caller, value, new Map([[codeOf(outline, input), parameter]]));
    const removal = new Editor(subject, outline).overwrite(value, borrowed(outline, input)).edits;
    return text ? { kind: 'conversion' as const, caller, node: value, text, parameter, removal } : [];
  });
}

const tidies = saying(
  'trim|[lr]?strip|(?:lower|upper)(?:case)?|normali[sz]e|saniti[sz]e|escape|quote|clean|abs ?path|canonical\\w*|expand ?user',
);

function inputOf(value: Node): Node | undefined {
  let inner = value;
  while (inner.kind === 'call' && tidies(inner.name) && inner.arguments.length < 2) {
    const next = inner.arguments[0] ?? inner.receiver;
    if (!next) break;
    inner = next;
  }
  return inner !== value && (inner.kind === 'name' || inner.kind === 'member') ? inner : undefined;
}

export function habitsOf(caller: Caller, subject: Subject): Habit[] {
  return [...conversions(caller, subject), ...neighbours(caller, subject)];
}
