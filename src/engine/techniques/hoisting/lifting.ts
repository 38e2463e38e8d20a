// What `hoist-common-code` asks before statements leave their arms, and how it closes the gaps.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import { isPlainIf, partsOf } from '../../outline/branches';
import type { Arm, Block, Branch, Name, Node, Switch } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { bare, isCompound } from '../../outline/walk';
import type { Way } from '../../patterns/common-code';
import { namesakesIn } from '../../patterns/steering/locals';
import { builderFor } from '../../rewrite/builder';
import { printed } from '../../rewrite/code';
import type { Gap } from '../../rewrite/deletion';
import { Editor } from '../../rewrite/editor';
import { endOf, endOfComments, extentOf } from '../../rewrite/flow/block-text';
import { clashIn, declaredBy, namesIn } from '../../rewrite/flow/clashes';
import { assumingNoFailure } from '../../semantics/assumptions';
import { isValueUsed, statementsAfter } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf } from '../../text/collections';
import type { Prose } from '../../text/prose';
import { contains, spanOver, type Span } from '../../text/span';

/** A way with the statements that leave it. */
export interface Cut extends Way {
  common: Node[];
}

function blockOf({ part, common }: Cut): Block {
  return { ...part.body, ...spanOver(common), statements: common, children: common };
}

/** Whether the statements mean outside what they did in each way. */
export function canLeave(subject: Subject, node: Branch | Switch, cuts: readonly Cut[]): boolean {
  const { flow, printer } = subject.language;
  const [first] = cuts;
  const host = node.parent;
  if (!first || host?.kind !== 'block') return false;
  const tests =
    node.kind === 'branch'
      ? node.arms.map(({ condition }) => condition)
      : node.cases.flatMap(({ labels }) => labels);
  const mayNarrow = [...tests, ...(node.kind === 'switch' && node.subject ? [node.subject] : [])];
  if (subject.language.types.isStatic && flow.objectToJoin?.(mayNarrow, blockOf(first), subject))
    return false;
  // A value that was thrown away has no terminator.
  const needsTerminator = ({ part: { body }, common }: Cut): boolean =>
    body.tail !== undefined && common.includes(body.tail) && !isCompound(body.tail) && host.tail !== node;
  if (printer.terminator(subject.outline) && cuts.some(needsTerminator)) return false;
  if (namesIn(first.common).some(({ reach }) => reach === 'outer')) return false;

  return cuts.every(({ part: { body }, common, statements }) => {
    if (!statements.some(({ kind }) => isOneOf(kind, 'declaration', 'function', 'type', 'import')))
      return true;
    if (node.kind === 'switch') return !common.flatMap(declaredBy).length && !flow.objectToLift;
    const lift = { branch: node, body, host, following: statementsAfter(node) };
    const isLifted = common.some(({ kind }) => isOneOf(kind, 'declaration', 'function', 'type', 'import'));
    return (
      !(isLifted && clashIn(subject, lift, [])) &&
      !flow.objectToLift?.({ ...lift, following: common }, subject)
    );
  });
}

/** The copy with the most to say. The comments of the others have to be among its own. */
export function bestCopy({ outline }: Subject, cuts: readonly Cut[]): Span | undefined {
  const spans = cuts.map((cut) => withComments(outline, cut));
  const said = spans.map((span) => commentsIn(outline, span).map((comment) => textOf(outline, comment)));
  return spans[said.findIndex((own) => said.flat().every((comment) => own.includes(comment)))];
}

function withComments(outline: Outline, { common }: Cut): Span {
  const [first, last] = [common[0], common.at(-1)];
  if (!first || !last) return { start: 0, end: 0 };
  return {
    start: (commentsAbove(outline, first)[0] ?? first).start,
    end: endOfComments(outline, extentOf(outline, last).end),
  };
}

export function eraseCommon({ outline }: Subject, editor: Editor, cut: Cut, gap: Gap): Editor {
  return editor.erase(withComments(outline, cut), gap);
}

/** What it takes to do without these tests. Undefined where they have effects, or are all that uses some name. */
export function assumptionsForDropping(subject: Subject, arms: readonly Arm[]): Prose[] | undefined {
  const semantics = semanticsOf(subject);
  const tests = arms.map(({ condition }) => condition);
  const isLeftUnused = (name: Name): boolean =>
    subject.language.types.isStatic &&
    semantics.variableOf(name)?.declaration.parent?.kind !== 'parameter' &&
    !namesakesIn(subject, name.text).some(
      (use) => use.access === 'read' && !tests.some((test) => contains(test, use)),
    );
  if (arms.some(({ init }) => init) || namesIn(tests).some(isLeftUnused)) return undefined;
  const purity = tests.map((test) => semantics.assumptionsForPurity(test));
  if (!purity.every((some) => some !== undefined)) return undefined;
  return [
    ...purity.flat(),
    ...assumingNoFailure(
      subject,
      tests.filter((test) => semantics.mayFail(test)),
    ),
  ];
}

export interface Emptied {
  /** What is left of the branch. Nothing where it goes. */
  rest: Code[];
  assumes: Prose[];
}

/** The branch without the common statements, and without the parts that had no others. */
export function withoutCommon(
  subject: Subject,
  branch: Branch,
  cuts: readonly Cut[],
  gap: Gap,
  editor = new Editor(subject),
): Emptied | undefined {
  const make = builderFor(subject);
  const parts = partsOf(branch);
  const emptied = cuts
    .filter(({ statements, common }) => statements.length === common.length)
    .map(({ part }) => part);
  if (emptied.length && isValueUsed(branch) && gap === 'below') return undefined;
  for (const cut of cuts) if (!emptied.includes(cut.part)) eraseCommon(subject, editor, cut, gap);
  const kept = parts.filter((part) => !emptied.includes(part));
  const [arm] = branch.arms;
  const [only] = kept;
  if (parts.length === 2 && kept.length === 1 && only?.kind === 'else') {
    const isPlain =
      isPlainIf(arm) &&
      !arm.init &&
      !declaredBy(arm.condition).length &&
      bare(arm.condition).kind !== 'patternTest';
    const test = isPlain ? make.opposite(arm.condition) : undefined;
    return test && { rest: [make.if([{ test, body: editor.copyBody(only, editor) }])], assumes: [] };
  }
  if (kept.some((part, at) => part !== parts[at])) return undefined;
  const assumes = assumptionsForDropping(
    subject,
    branch.arms.filter((one) => emptied.includes(one)),
  );
  const last = kept.at(-1);
  if (!assumes || !last) return assumes && { rest: [], assumes };
  if (!emptied.length) return { rest: [editor.copy(branch, editor)], assumes };
  const closing = subject.language.printer.block.close === 'end' ? [printed`end`] : [];
  return {
    rest: [editor.copy({ start: branch.start, end: endOf(subject.outline, last) }, editor), ...closing],
    assumes,
  };
}
