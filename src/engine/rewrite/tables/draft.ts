// A lookup table that a person has to finish, where the file does not show enough for a complete one.
import type { Subject } from '../../language/subject';
import { isRefusal, type Refusal, type Rewrite } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { someNode, walkOwn } from '../../outline/walk';
import { isLocalTo, scopesOf } from '../../semantics/scopes';
import { code } from '../../text/prose';
import { stacked } from '../code';
import { Editor } from '../editor';
import { extentOf } from '../flow/block-text';
import { differingPlace, isFreeToMake, rowsOf, tableOf } from '../flow/rows';
import { firstChange } from '../step';
import { lineOf, quoted } from '../wording';
import { purposeOf, tableWords, wordsFor } from './names';

export const FEWEST_ROWS = 4;

export function draftTable(subject: Subject): Rewrite | Refusal | undefined {
  const candidates: Node[] = [];
  walkOwn(subject.fn, (node) => {
    const size = node.kind === 'branch' || node.kind === 'switch' ? node.children.length : 0;
    if (size >= FEWEST_ROWS && node.parent?.kind === 'block') candidates.push(node);
  });
  candidates.sort((a, b) => b.children.length - a.children.length);
  return firstChange(candidates, (node) => consider(subject, node));
}

function consider(subject: Subject, node: Node): Rewrite | Refusal | undefined {
  const { outline, language } = subject;
  const dispatch = rowsOf(outline, node);
  if (!dispatch || dispatch.rows.length < FEWEST_ROWS) return undefined;
  const statements = dispatch.rows.map(({ statement }) => statement);
  const values = differingPlace(outline, statements);
  const isWholeStatement =
    values === statements &&
    !statements.every((one) => one.parent?.kind === 'block' && one.parent.tail === one);
  if (isWholeStatement || values.some((value) => isTargetOrCallee(value))) return undefined;
  const keys = dispatch.rows.flatMap((row) => row.keys);
  if (keys.some((key) => !isConstant(subject, key))) return undefined;

  const sites = [node];
  const effect = values.find((value) => !isFreeToMake(subject, value));
  if (effect)
    return {
      reason: `A table would work out ${quoted(subject, effect)} for every ${quoted(subject, dispatch.key)}, not only for its own.`,
      sites,
    };
  if (!values.every((value) => isConstant(subject, value))) return undefined;
  const purpose = purposeOf(subject, [values[0] ?? node, ...values.slice(1)]);
  const words = tableWords(purpose, wordsFor(subject, dispatch.key)) ?? ['values'];
  const printed = language.printer.table?.({ ...tableOf(subject, node, dispatch, values), words }, subject);
  if (!printed || isRefusal(printed)) return printed && { ...printed, sites };
  const edits = new Editor(subject)
    .declareAbove(node, stacked(printed.declaration), { home: printed.home })
    .overwrite(extentOf(outline, node), stacked(printed.use))
    .finishDraft();
  if (!edits) return undefined;
  return {
    exact: false,
    edits,
    sites,
    summary: `The ${values.length} arms on ${quoted(subject, dispatch.key)} (${lineOf(subject, node)}) differ only in a value, so they become the table ${code(printed.name)} and one lookup.`,
    todo: printed.todo,
  };
}

function isTargetOrCallee(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'assignment') return parent.targets.includes(node);
  return (
    node.kind === 'block' ||
    node.kind === 'assignment' ||
    (parent?.kind === 'call' && !parent.arguments.includes(node)) ||
    parent?.kind === 'statement'
  );
}

/** It can be worked out once, outside the function. */
function isConstant({ outline, fn }: Subject, value: Node): boolean {
  return !someNode(value, (node) => {
    const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
    const isPattern = node.kind === 'other' && /[|([]|\.\./.test(textOf(outline, node));
    return (
      node.kind === 'call' ||
      isPattern ||
      node.kind === 'self' ||
      (variable !== undefined && isLocalTo(variable, fn))
    );
  });
}
