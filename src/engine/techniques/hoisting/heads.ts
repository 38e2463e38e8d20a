// Statements that every arm begins with go above the branch.
import type { Subject } from '../../language/subject';
import type { Branch, Name, Node } from '../../outline/nodes';
import { bare } from '../../outline/walk';
import { namesTiedTo, sharedLength, type Way } from '../../patterns/common-code';
import { Editor } from '../../rewrite/editor';
import { namesIn } from '../../rewrite/flow/clashes';
import type { Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { assumingNoFailure } from '../../semantics/assumptions';
import { functionsNamed } from '../../semantics/calls';
import { alwaysExits } from '../../semantics/exits';
import { isLocal } from '../../semantics/scopes';
import { semanticsOf } from '../../semantics/semantics';
import { code, listOf, type Prose } from '../../text/prose';
import { bestCopy, canLeave, withoutCommon, type Cut } from './lifting';

export function hoistHead(subject: Subject, branch: Branch, ways: readonly Way[]): Outcome {
  const longest = branch.otherwise
    ? sharedLength(
        subject,
        ways.map(({ statements }) => statements),
        'head',
      )
    : 0;
  for (let length = longest; length > 0; length--) {
    const cuts = ways.map((way) => ({ ...way, common: way.statements.slice(0, length) }));
    const outcome = withHead(subject, branch, cuts);
    if (outcome) return outcome;
  }
  return undefined;
}

function withHead(subject: Subject, branch: Branch, cuts: Cut[]): Outcome {
  const head = cuts[0]?.common ?? [];
  const isTied = cuts.some(({ common }) => namesTiedTo(subject, branch, common).length);
  if (isTied || head.some((statement) => alwaysExits(statement)) || !canLeave(subject, branch, cuts))
    return undefined;
  const order = assumptionsForOrder(subject, branch, head);
  const [copy, left] = [bestCopy(subject, cuts), order && withoutCommon(subject, branch, cuts, 'below')];
  if (!order || !copy || !left) return undefined;
  const editor = new Editor(subject);
  const summary = `Every arm of the \`if\` on ${lineOf(subject, branch)} begins with ${quoted(subject, head[0] ?? branch)}, so that can be done once, before it.`;
  return editor.replace(branch, [editor.copy(copy), ...left.rest]).offer(summary, {
    assumes: [...order, ...left.assumes],
    gain: { of: 'repetition', points: (cuts.length - 1) / 2 },
  });
}

/** What it takes for the tests to come out the same after the head as before it. */
function assumptionsForOrder(subject: Subject, { arms }: Branch, head: readonly Node[]): Prose[] | undefined {
  const semantics = semanticsOf(subject);
  const tests = arms.map(({ condition }) => condition);
  if (arms.some(({ init }) => init) || !tests.every((test) => semantics.isPure(test))) return undefined;
  const tested = new Set(namesIn(tests).map(({ text }) => text));
  if (namesIn(head).some(({ text, access }) => access !== 'read' && tested.has(text))) return undefined;
  const assumes: Prose[] = [];
  for (const statement of head) {
    const unsure = tests.filter((test) => !semantics.isUnchangedBy(test, [statement]));
    const filled = unsure.length ? collectionFilledBy(subject, statement) : undefined;
    if (unsure.length && (!filled || tested.has(filled.text))) return undefined;
    if (filled)
      assumes.push(
        `${listOf(unsure.map((test) => quoted(subject, test)))} ${unsure.length > 1 ? 'do' : 'does'} not depend on ${code(filled.text)}`,
      );
  }
  const isUnseen = head.every((statement) => {
    const node = bare(statement);
    const values =
      node.kind === 'declaration' ? node.bindings.flatMap((binding) => binding.values) : undefined;
    return values?.every((value) => !semantics.mayFail(value));
  });
  return [
    ...assumes,
    ...assumingNoFailure(subject, isUnseen ? [] : tests.filter((test) => semantics.mayFail(test))),
  ];
}

/** `log` in `log.append(line)`. */
function collectionFilledBy(subject: Subject, statement: Node): Name | undefined {
  const call = bare(statement);
  if (
    call.kind !== 'call' ||
    call.receiver?.kind !== 'name' ||
    !subject.language.spellings.appends.test(call.name)
  )
    return undefined;
  const isPlain =
    !functionsNamed(subject.file, call.name).length &&
    call.arguments.every((value) => semanticsOf(subject).isPure(value));
  return isPlain && isLocal(call.receiver, subject.outline) ? call.receiver : undefined;
}
