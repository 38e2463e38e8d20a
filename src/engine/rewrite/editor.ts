// Changes a function by its nodes. It owns offsets, indentation, the braces of a lone statement, and comments.
import type { Code } from '../language/printer';
import { isModifier, isPlainIf, partsOf, type Part } from '../outline/branches';
import type { Arm, Branch, Case, Else, Switch } from '../outline/nodes';
import { commentsIn } from '../outline/tokens';
import { isValueUsed, statementsAfter } from '../semantics/exits';
import { builderFor } from './builder';
import { indented, stacked } from './code';
import { caseSpan, takesElse, withoutPart } from './flow/arms';
import { endOf, endsLine } from './flow/block-text';
import { mergedCases, type Entry } from './flow/cases';
import { clashIn, declaredBy } from './flow/clashes';
import { headerEnd } from './flow/conditions';
import { endingAfterLift, flattened, type Flattening } from './flow/flatten';
import { joinedNested, joinedTwins, type Arms } from './flow/joins';
import { chainedElse, ladder, swappedBodies } from './flow/ladders';
import { StatementEditor } from './statement-editor';

/** Adds branches and switches. Their operations keep the user's layout, and refuse what would be read in another way. */
export class Editor extends StatementEditor {
  /** Turns all parts of a branch but one into guards, and lets the statements of that one follow them. */
  flatten(plan: Flattening): this {
    return this.take(flattened(this.subject, plan));
  }

  /** `if a { if b { … } }` becomes `if a && b { … }`. */
  joinNested(arms: Arms): this {
    return this.take(joinedNested(this.subject, arms));
  }

  /** Neighbouring arms or `if`s with one body become `if a || b { … }`. */
  joinTwins(arms: Arms): this {
    return this.take(joinedTwins(this.subject, arms));
  }

  /** An `else` that holds only `inner` becomes an `else if`. */
  chainElse(otherwise: Else, inner: Branch): this {
    return this.take(chainedElse(this.subject, otherwise, inner));
  }

  /** The `else` goes first under the opposite test, and `inner`, which was all of the arm, follows as `else if`s. */
  turnToLadder(arm: Arm, otherwise: Else, inner: Branch): this {
    return this.take(ladder(this.subject, arm, otherwise, inner));
  }

  /** The blocks of an arm and its `else` change places. The test is left to the caller. */
  swapBodies(arm: Arm, otherwise: Else): this {
    return this.take(swappedBodies(this.subject, arm, otherwise));
  }

  mergeCases(node: Switch, twins: Entry[]): this {
    return this.take(mergedCases(this.subject, node, twins));
  }

  /** The block of one part takes the place of its branch. The other parts go, with their comments. */
  keepOnly(part: Part): this {
    const { subject } = this;
    const branch = part.parent;
    const host = branch?.parent;
    if (
      branch?.kind !== 'branch' ||
      branch.arms.some(({ init, condition }) => init ?? declaredBy(condition)[0])
    )
      return this.take(undefined);
    for (const other of partsOf(branch)) if (other !== part) this.giveUp(other);
    const { body } = part;
    if (host?.kind !== 'block') {
      const isValue = body.tail && body.statements.length === 1;
      return body.tail && isValue
        ? this.replaceExpression(branch, builderFor(subject).of(body.tail))
        : this.take(undefined);
    }
    const lift = { branch, body, host, following: statementsAfter(branch) };
    const objection = clashIn(subject, lift, []) ?? subject.language.flow.objectToLift?.(lift, subject);
    if (objection) return this.take({ reason: objection });
    return this.replace(
      branch,
      this.copyBody(part, new Editor(subject).take(endingAfterLift(subject, lift))),
    );
  }

  /** Removes an arm, an `else` or a case, with its comments. Its test is no longer worked out. */
  removeArm(arm: Part | Case): this {
    const { subject, outline } = this;
    const { parent } = arm;
    if (arm.kind === 'case') {
      const span = parent?.kind === 'switch' && parent.cases.length > 1 && caseSpan(outline, parent, arm);
      return span ? this.giveUp(span).erase(span, 'above') : this.take(undefined);
    }
    if (parent?.kind !== 'branch') return this.take(undefined);
    this.giveUp(arm);
    if (arm.kind === 'else' || parent.arms.length > 1) return this.take(withoutPart(subject, parent, arm));
    if (parent.otherwise) return this.keepOnly(parent.otherwise);
    return arm.init || parent.parent?.kind !== 'block' || isValueUsed(parent)
      ? this.take(undefined)
      : this.remove(parent);
  }

  /** An `if` becomes an `else if` of the one above it. */
  chainTo(previous: Branch, next: Branch): this {
    const { outline } = this;
    const { block, words } = this.subject.language.printer;
    const last = previous.arms.at(-1) ?? previous.arms[0];
    const { keyword } = next.arms[0];
    const gap = { start: endOf(outline, last), end: keyword.end };
    const isRemarked = commentsIn(outline, gap).length > 0;
    if (takesElse(outline, last) || !outline.lines.opensLine(next.start) || (isRemarked && block.close))
      return this.take(undefined);
    if (isRemarked) return this.put(keyword, words.elseIf);
    const isCuddled =
      last.body.braced && !outline.lines.opensLine(last.body.start) && outline.lines.heightOf(last.body) > 1;
    const isBound = last.body.braced && !this.subject.language.printer.parenthesised;
    return this.put(gap, `${isCuddled || isBound ? ' ' : '\n'}${words.elseIf}`, next.start);
  }

  addElse(branch: Branch, code: readonly Code[]): this {
    const { outline } = this;
    const { block, filler } = this.subject.language.printer;
    const last = branch.arms.at(-1) ?? branch.arms[0];
    const { braced, start } = last.body;
    const end = endOf(outline, last);
    const isWritable = !isModifier(last) && !(last.inverted && braced) && !takesElse(outline, last);
    if (branch.otherwise || !isWritable || !(braced || endsLine(outline, end))) return this.take(undefined);
    const opensLine = braced && outline.lines.opensLine(start);
    const header = opensLine ? '\nelse\n{' : `${braced ? ' ' : '\n'}else${block.open}`;
    const body = code.length ? [indented(code)] : filler ? [indented([filler])] : [];
    return this.put(
      { start: end, end },
      stacked([header, ...body, ...(block.close === '}' ? ['}'] : [])]),
      branch.start,
    );
  }

  /** The `if` that follows a branch becomes its last `else if`. */
  chainAfter(branch: Branch, next: Arm): this {
    const { outline } = this;
    const last = branch.arms.at(-1) ?? branch.arms[0];
    const { braced, start } = last.body;
    const end = endOf(outline, last);
    const isWritable = isPlainIf(last) && isPlainIf(next) && !takesElse(outline, last);
    if (branch.otherwise || !isWritable || !(braced || endsLine(outline, end))) return this.take(undefined);
    const gap = braced && !outline.lines.opensLine(start) ? ' ' : '\n';
    return this.put(
      { start: end, end: next.keyword.end },
      gap + this.subject.language.printer.words.elseIf,
      branch.start,
    );
  }

  /** Turns an arm into an `else`, where its test is known to hold. The parts after it go, with their comments. */
  turnToElse(arm: Arm): this {
    const branch = arm.parent;
    if (branch?.kind !== 'branch' || arm.init || declaredBy(arm.condition).length)
      return this.take(undefined);
    if (arm === branch.arms[0]) return this.keepOnly(arm);
    const later = {
      start: endOf(this.outline, arm),
      end: endOf(this.outline, partsOf(branch).at(-1) ?? arm),
    };
    if (later.end > later.start) this.giveUp(later).put(later, '');
    const end = headerEnd(this.subject, arm);
    const then = /^ +then\b/.exec(this.outline.text.slice(end, arm.body.start))?.[0] ?? '';
    return this.put({ start: arm.start, end: end + then.length }, 'else');
  }
}
