// `let x = if let … { value } else { leave };`
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import { isRefusal, refusalFor, type Refusal } from '../../../src/engine/language/technique';
import type { Binding, Branch, Else, Node, PatternTest } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { printed, stacked } from '../../../src/engine/rewrite/code';
import { Editor } from '../../../src/engine/rewrite/editor';
import { clashIn } from '../../../src/engine/rewrite/flow/clashes';
import type { Outcome } from '../../../src/engine/rewrite/step';
import { lineOf, quoted } from '../../../src/engine/rewrite/wording';
import { statementsAfter } from '../../../src/engine/semantics/exits';
import { sole } from '../../../src/engine/text/collections';
import { hasAttribute, letElseHeader, objectToEarlyDrop, objectToLift, patternGuard } from '../lifting';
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
  if (!guard || isRefusal(guard)) return guard;
  if (hasAttribute(declaration)) return undefined;

  const direct = directHeader(subject, site);
  const rest = direct
    ? (refusalFor(objectToEarlyDrop({ branch, body: branch.arms[0].body }, subject)) ?? [])
    : liftedLines(subject, site, declaration);
  if (!rest || isRefusal(rest)) return rest;
  const editor = new Editor(subject);
  const summary = `Leave at once when ${quoted(subject, test)} (${lineOf(subject, branch)}) does not match, so that ${quoted(subject, binding.target)} needs no \`if\`.`;
  const opening = printed`${direct ?? guard.header} ${editor.copy(otherwise.body)};`;
  return editor.overwrite(declaration, stacked([opening, ...rest])).offer(summary);
}

/** Where the block only hands on the pattern's one variable, the pattern can bind the new name itself. */
function directHeader(subject: Subject, { binding, branch, test }: BoundValue): string | undefined {
  const { outline } = subject;
  const { statements, tail } = branch.arms[0].body;
  const name = sole(test.names);
  const target = textOf(outline, binding.target);
  const isHandedOn = tail?.kind === 'name' && statements.length === 1 && tail.text === name?.text;
  if (!isHandedOn || binding.type || binding.mutable || !isPlainName(target)) return undefined;
  const editor = new Editor(subject);
  // A field's shorthand, `ref` and `mut` are tied to the name that stands there.
  const isPositional = /\($|^[^{]*,$/.test(editor.copyBefore(name, test.pattern).text);
  if (!isPositional || test.children[0]?.syntax === 'or_pattern') return undefined;
  return letElseHeader(subject, test, editor.copy(test.pattern, editor.overwrite(name, target)).text);
}

/** The statements of the block, with the declaration around its value; or why they have to stay in it. */
function liftedLines(
  subject: Subject,
  { binding, branch, test }: BoundValue,
  declaration: Node,
): Code[] | Refusal | undefined {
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
  if (objection) return { reason: objection };
  const editor = new Editor(subject);
  editor.prefix(body.tail, printed`${editor.copyBefore(branch, declaration)} `).suffix(body.tail, ';');
  return editor.copyBody(main, editor);
}
