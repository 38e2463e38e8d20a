// `let x = if let … { value } else { leave };`
import type { Subject } from '../../../src/engine/language/subject';
import type { Binding, Branch, Else, Node, PatternTest } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { blockTextOf, keepsComments, linesOf, shifted } from '../../../src/engine/rewrite/flow/block-text';
import { clashIn } from '../../../src/engine/rewrite/flow/clashes';
import type { Outcome } from '../../../src/engine/rewrite/flow/sites';
import { lineOf, quoted } from '../../../src/engine/rewrite/wording';
import { statementsAfter } from '../../../src/engine/semantics/exits';
import { sole } from '../../../src/engine/text/collections';
import { insertAt } from '../../../src/engine/text/edits';
import type { Prose } from '../../../src/engine/text/prose';
import { hasAttribute, objectToEarlyDrop, objectToLift, patternGuard } from '../lifting';
import { isPlainName } from './variant-arms';

interface BoundValue {
  binding: Binding;
  branch: Branch;
  test: PatternTest;
  otherwise: Else;
}

export function boundValue(subject: Subject, site: BoundValue): Outcome {
  const { outline } = subject;
  const { binding, branch, test, otherwise } = site;
  const declaration = binding.parent;
  if (declaration?.syntax !== 'let_declaration' || !outline.lines.opensLine(declaration.start))
    return undefined;
  const guard = patternGuard?.(test, subject);
  if (!guard || 'reason' in guard) return guard?.reason;
  if (hasAttribute(declaration)) return undefined;

  const indent = outline.lines.indentAt(declaration.start);
  const earlyExit = `${shifted(outline, otherwise.body, indent, branch.start)};`;
  const direct = directHeader(subject, site, guard.header);
  const rest = direct
    ? (objectToEarlyDrop({ branch, body: branch.arms[0].body }, subject) ?? [])
    : liftedLines(subject, site, declaration);
  if (typeof rest !== 'object') return rest;
  const edit = {
    start: declaration.start,
    end: declaration.end,
    text: [`${direct ?? guard.header} ${earlyExit}`, ...rest].join('\n'),
  };
  if (!keepsComments(outline, edit)) return undefined;
  const summary = `Leave at once when ${quoted(subject, test)} (${lineOf(subject, branch)}) does not match, so that ${quoted(subject, binding.target)} needs no \`if\`.`;
  return { edits: [edit], span: edit, summary };
}

/** Where the block only hands on the pattern's one variable, the pattern can bind the new name itself. */
function directHeader(
  { outline }: Subject,
  { binding, branch, test }: BoundValue,
  header: string,
): string | undefined {
  const { statements, tail } = branch.arms[0].body;
  const name = sole(test.names);
  const target = textOf(outline, binding.target);
  const isHandedOn = tail?.kind === 'name' && statements.length === 1 && tail.text === name?.text;
  if (!isHandedOn || binding.type || binding.mutable || !isPlainName(target)) return undefined;
  const opening = `let ${textOf(outline, { start: test.pattern.start, end: name.start })}`;
  // A field's shorthand, `ref` and `mut` are tied to the name that stands there.
  const isPositional = opening.endsWith('(') || (opening.endsWith(', ') && !opening.includes('{'));
  return isPositional && header.startsWith(opening)
    ? opening + target + header.slice(opening.length + name.text.length)
    : undefined;
}

/** The statements of the block, with the declaration around its value; or why they have to stay in it. */
function liftedLines(
  subject: Subject,
  { binding, branch, test }: BoundValue,
  declaration: Node,
): string[] | Prose | undefined {
  const { outline } = subject;
  const [main] = branch.arms;
  const { body } = main;
  const host = declaration.parent;
  if (!body.tail || host?.kind !== 'block' || body.statements.some(hasAttribute)) return undefined;
  const lift = { branch, body, host, following: statementsAfter(declaration) };
  const hidden = new Set(binding.names.map(({ text }) => text));
  // The new variable would be dropped before those of the block, so its declaration counts as later code.
  const objection =
    clashIn(
      subject,
      lift,
      test.names.filter(({ text }) => !hidden.has(text)),
    ) ?? objectToLift({ ...lift, following: [declaration, ...lift.following] }, subject);
  if (objection) return objection;
  const opening = textOf(outline, { start: declaration.start, end: branch.start }).replace(/=\s+$/, '= ');
  const edits = [insertAt(body.tail.start, opening), insertAt(body.tail.end, ';')];
  return linesOf(outline, blockTextOf(outline, main), outline.lines.indentAt(declaration.start), edits);
}
