// `let x = match … { Some(value) => value, None => leave };`
import type { Subject } from '../../../src/engine/language/subject';
import type { Case, Switch } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { codeOf } from '../../../src/engine/outline/tokens';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { indented, printed, stacked } from '../../../src/engine/rewrite/code';
import { Editor } from '../../../src/engine/rewrite/editor';
import { hasControlFlow } from '../../../src/engine/rewrite/flow/block-text';
import { declaredBy } from '../../../src/engine/rewrite/flow/clashes';
import type { Outcome } from '../../../src/engine/rewrite/step';
import { lineOf, quoted } from '../../../src/engine/rewrite/wording';
import { alwaysExits } from '../../../src/engine/semantics/exits';
import { sole } from '../../../src/engine/text/collections';
import { hasDestructors, temporariesIn } from '../drops';
import { hasAttribute } from '../lifting';
import { isPlainName, onlyStatement } from './variant-arms';

export const LONGEST_WAY_OUT = 3;

export function unwrappingMatch(subject: Subject, match: Switch): Outcome {
  const { outline, file } = subject;
  const { parent: binding, subject: value, cases } = match;
  const declaration = binding?.parent;
  if (binding?.kind !== 'binding' || declaration?.syntax !== 'let_declaration' || !value) return undefined;
  const target = textOf(outline, binding.target);
  if (cases.length !== 2 || binding.type || binding.mutable || binding.otherwise || !isPlainName(target))
    return undefined;
  const failure = cases.find(({ body }) => alwaysExits(body));
  const success = cases.find((one) => one !== failure);
  const variant = success && variantUnwrappedBy(subject, success);
  if (!failure || !variant || !isPlainWayOut(subject, failure, cases[0] === failure)) return undefined;
  if (hasAttribute(declaration) || !outline.lines.opensLine(declaration.start)) return undefined;
  // The `else` runs after the value and its temporaries are dropped, and an arm before.
  if (temporariesIn(subject, value).length || (variant !== 'Some' && hasDestructors(file))) return undefined;
  if (outline.lines.heightOf(value) > 1 || value.kind === 'logical' || textOf(outline, value).endsWith('}'))
    return undefined;

  const editor = new Editor(subject);
  const { body } = failure;
  const wayOut = body.braced
    ? editor.copy(body)
    : stacked(['{', indented([builderFor(subject).statement(editor.copy(body))]), '}']);
  editor.overwrite(declaration, printed`let ${variant}(${target}) = ${editor.copy(value)} else ${wayOut};`);
  const summary = `The \`match\` on ${lineOf(subject, match)} only unwraps ${quoted(subject, value)} or leaves, which is what \`let … else\` says.`;
  return editor.fits() ? editor.offer(summary, { gain: { of: 'clarity', points: 0.5 } }) : undefined;
}

/** `Some` in `Some(value) => value`. */
function variantUnwrappedBy({ outline }: Subject, { labels, guard, body }: Case): string | undefined {
  const [label, only] = [sole(labels), onlyStatement(body)];
  const [, variant, name] = (label && /^([\w: ]+) \( (\w+) \)$/.exec(codeOf(outline, label))) ?? [];
  const isHandedOn = only?.kind === 'name' && only.text === name && isPlainName(name);
  return isHandedOn && !guard ? variant?.replaceAll(' ', '') : undefined;
}

/** It binds nothing, and takes no value that the other arm would. */
export function isPlainWayOut(
  { outline }: Subject,
  { labels, guard, body }: Case,
  isFirst: boolean,
): boolean {
  const isDisjoint =
    !isFirst || labels.some((label) => /^(?:None|Err \( _ \))$/.test(codeOf(outline, label)));
  const isShort = body.statements.length <= LONGEST_WAY_OUT && !hasControlFlow(body.statements);
  return !guard && !labels.flatMap(declaredBy).length && isDisjoint && isShort;
}
