// `ok = a(); if ok: ok = b()` is `ok = a() and b()`.
import type { Connective } from '../../language/printer';
import type { Subject } from '../../language/subject';
import { loneArm } from '../../outline/branches';
import type { Name, Node } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { ancestors, bare } from '../../outline/walk';
import { isConstant } from '../../patterns/comparisons';
import { plainLocalAt, settingOf } from '../../patterns/steering/locals';
import { builderFor } from '../../rewrite/builder';
import { printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { declaredBy, namesIn } from '../../rewrite/flow/clashes';
import { MOST_OPERANDS, operandCount } from '../../rewrite/flow/conditions';
import type { Outcome } from '../../rewrite/step';
import { lineOf } from '../../rewrite/wording';
import { isAliased } from '../../semantics/aliases';
import { isValueUsed, statementsAfter } from '../../semantics/exits';
import { ownerOf } from '../../semantics/liveness';
import { semanticsOf } from '../../semantics/semantics';
import { sole } from '../../text/collections';
import { code } from '../../text/prose';
import { spanOver } from '../../text/span';
import { convertsAlike, wordReturning } from './returns';

interface Link {
  operator: Connective;
  value: Node;
}

/** The step that a statement takes only while the flag is true, or only while it is false. */
function linkIn(subject: Subject, statement: Node, flag: string): Link | undefined {
  const arm = loneArm(statement);
  if (!arm || arm.init || isValueUsed(statement) || !arm.body.statements.length) return undefined;
  const test = bare(arm.condition);
  const [asked, set, ...more] = namesIn([statement]).filter(({ text }) => text === flag);
  const setting = set && !more.length && set.access === 'write' ? settingOf(subject, set) : undefined;
  if (asked !== (test.kind === 'not' ? bare(test.operand) : test)) return undefined;
  if (!setting || setting.statement !== sole(arm.body.statements)) return undefined;
  return { operator: (test.kind === 'not') === Boolean(arm.inverted) ? 'and' : 'or', value: setting.value };
}

export function joinedSteps(subject: Subject, name: Name): Outcome {
  const start = name.access === 'read' ? undefined : settingOf(subject, name);
  if (!start || (name.parent?.kind === 'assignment' && name.parent.operator !== '=')) return undefined;
  const following = statementsAfter(start.statement);
  const links: Link[] = [];
  for (const statement of following.slice(0, MOST_OPERANDS)) {
    const link = linkIn(subject, statement, name.text);
    if (!link || link.operator !== (links[0] ?? link).operator) break;
    links.push(link);
  }
  const [first] = links;
  const values = [start.value, ...links.map(({ value }) => value)];
  // One step that fills in a default reads well as it is.
  if (!first || (first.operator === 'or' && links.length < 2) || !canJoin(subject, name, values))
    return undefined;

  const make = builderFor(subject);
  const joined = make[first.operator](values.map((value) => make.of(value)));
  const steps = [start.statement, ...following.slice(0, links.length)];
  const next = following[links.length];
  const local = plainLocalAt(subject, name);
  const read =
    local?.reads.length === links.length + 1 && local.settings.length === links.length
      ? local.reads.at(-1)
      : undefined;
  const isReturned =
    local &&
    read &&
    next &&
    read.parent === next &&
    wordReturning(subject, read) &&
    convertsAlike(subject, local);
  const editor = new Editor(subject);
  const lead = isReturned ? editor.copyBefore(read, next) : editor.copyBefore(start.value, start.statement);
  if (commentsIn(subject.outline, spanOver(steps)).length) return undefined;
  editor.replace(isReturned ? [...steps, next] : steps, [make.statement(printed`${lead} ${joined}`)]);
  const summary = `${code(name.text)} (${lineOf(subject, name)}) only says whether to take the next step, which is what ${code(subject.language.printer.words[first.operator])} does.`;
  return editor.fits() ? editor.offer(summary, { span: start.block }) : undefined;
}

function canJoin(subject: Subject, name: Name, values: Node[]): boolean {
  const { outline, language } = subject;
  const semantics = semanticsOf(subject);
  const variable = semantics.variableOf(name);
  if (!variable || !ownerOf(variable)?.parent || isAliased(outline, variable, 'seen')) return false;
  // A handler could see the value that an earlier step left.
  if ([...ancestors(name)].some(({ kind }) => kind === 'try' || kind === 'region')) return false;
  const isOperand = (value: Node): boolean =>
    !isConstant(value) && builderFor(subject).of(value).precedence !== 'loose' && !declaredBy(value).length;
  const isBoolean = (value: Node): boolean => semantics.provedKindOf(value) === 'boolean';
  const { isStatic, logicGivesOperand } = language.types;
  const keepsValue = isStatic ? isBoolean(name) : (logicGivesOperand ?? values.every(isBoolean));
  return keepsValue && values.every(isOperand) && operandCount(values) <= MOST_OPERANDS;
}
