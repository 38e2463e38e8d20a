import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { loneArm } from '../../outline/branches';
import type { Arm, Branch, Node, Ternary } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { ancestors, bare, enclosing } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { reduced, type Shortened } from '../../rewrite/flow/reduction';
import { canGo, mayRemoveCode, strandedBy } from '../../rewrite/flow/removal';
import { firstChange, stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import type { Need } from '../../semantics/assumptions';
import { anyOfClaims, claimOf, negation } from '../../semantics/claims';
import { decide, type Decision } from '../../semantics/decisions';
import { completionOf, isInTailPosition } from '../../semantics/exits';
import { trustingGettersIn } from '../../semantics/getters';
import { assumableIn, isAskedAgain, knownAbout, mayBeDecided } from '../../semantics/knowledge';
import { semanticsOf } from '../../semantics/semantics';
import { contains } from '../../text/span';

export const dropRedundantTest: Technique<'drop-redundant-test'> = {
  id: 'drop-redundant-test',
  title: 'Drop a test that is already decided',
  confidence: 'suggest',
  explanation:
    'An arm is only reached when the tests before it have failed, and the code under a guard only when the guard has let it pass. Asking again makes a reader look for the case in which the answer could differ. There is none, and without the second test each bound is written in one place.',
  notWhen:
    'The value can change between the two tests, another thread may change it, or it may be NaN, which is neither less nor more than anything.',
  example: {
    language: 'python',
    before: `def size_of(grams):
    if grams < 50:
        size = "small"
    elif grams >= 50 and grams < 65:
        size = "medium"
    elif grams >= 65:
        size = "large"
    return size.upper()
`,
    after: `def size_of(grams):
    if grams < 50:
        size = "small"
    elif grams < 65:
        size = "medium"
    else:
        size = "large"
    return size.upper()
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) => subject.language.logic && stepOver(subject, ['branch', 'ternary'], consider),
};

/** One thing less to check, which is worth more than its words. */
const GAIN = { of: 'clarity', points: 0.25 } as const;

function consider(subject: Subject, node: Branch | Ternary): Outcome {
  if (node.kind === 'ternary') return inTernary(subject, node);
  return firstChange(node.arms, (arm) => inArm(subject, node, arm)) ?? asElseOfPrevious(subject, node);
}

function reducedHere(
  subject: Subject,
  test: Node,
  allowed: readonly Need[],
): Decision | Shortened | undefined {
  if (!mayBeDecided(subject, test)) return undefined;
  const plainly = reduced(subject, test, knownAbout(subject, test), allowed);
  const { trusting, assumes } = trustingGettersIn(subject, test);
  if (plainly || trusting === subject) return plainly;
  const result = reduced(trusting, test, knownAbout(trusting, test), allowed);
  return result && { ...result, assumes: [...assumes, ...result.assumes] };
}

function inArm(subject: Subject, branch: Branch, arm: Arm): Outcome {
  const { condition } = arm;
  const result = reducedHere(subject, condition, assumableIn(subject));
  if (!result || 'code' in result) return result && shortening(subject, condition, result);
  // An arm that cannot run, or that keeps later ones from running, is dead code.
  if (result.holds === Boolean(arm.inverted) || arm !== branch.arms.at(-1) || branch.otherwise)
    return undefined;
  // With an `else`, it would have a value, and its block another type.
  if (
    enclosing(branch, 'function')?.form === 'closure' &&
    isInTailPosition(branch) &&
    !mayRemoveCode(subject)
  )
    return undefined;
  const stranded = strandedBy(subject, branch, branch.arms);
  if (!stranded || !canGo(subject, [condition, ...stranded])) return undefined;
  const editor = new Editor(subject).turnToElse(arm);
  for (const statement of stranded) editor.discard(statement);
  const fate = branch.arms.length > 1 ? 'a plain `else` says the same' : 'the `if` can go';
  const summary = `${quoted(subject, condition)} (${lineOf(subject, arm)}) is decided by the time that it is reached, so ${fate}.`;
  return editor.offer(summary, { assumes: result.assumes, gain: GAIN, isAlone: true });
}

function shortening(subject: Subject, condition: Node, { code, dropped, assumes }: Shortened): Outcome {
  // Alternatives that each spell out their case read as a table, which a gap would spoil.
  const [, outer] = [...ancestors(dropped)].filter(
    (above) => above.kind === 'logical' && contains(condition, above),
  );
  const isCase = (part: Node): boolean => bare(part).kind === 'logical';
  if (outer?.children.every(isCase)) return undefined;
  const editor = new Editor(subject).replaceExpression(condition, code);
  if (!editor.fits() || !canGo(subject, [dropped])) return undefined;
  const what = dropped === condition ? `One end of ${quoted(subject, dropped)}` : quoted(subject, dropped);
  const summary = `${what} (${lineOf(subject, dropped)}) is decided by the code around it, so the condition can do without it.`;
  return editor.offer(summary, { assumes, gain: GAIN, isAlone: subject.language.logic?.rejectsUnused });
}

function inTernary(subject: Subject, ternary: Ternary): Outcome {
  const { condition, whenTrue, whenFalse } = ternary;
  const result = reducedHere(subject, condition, []);
  if (!result || 'code' in result) return result && shortening(subject, condition, result);
  const [kept, dead] = result.holds ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  if (
    !mayRemoveCode(subject) ||
    !semanticsOf(subject).keepsTypeOfTernary(ternary) ||
    !canGo(subject, [condition, dead])
  )
    return undefined;
  return new Editor(subject)
    .replaceExpression(ternary, builderFor(subject).of(kept))
    .offer(
      `${quoted(subject, condition)} (${lineOf(subject, condition)}) is decided by the code before it, so the value is always ${quoted(subject, kept)}.`,
      { assumes: result.assumes, gain: GAIN },
    );
}

/** `if a … ; if not a …`: the second cannot run once an arm of the first has, so it may count on their failing. */
function asElseOfPrevious(subject: Subject, branch: Branch): Outcome {
  const arm = loneArm(branch);
  const siblings = branch.parent?.kind === 'block' ? branch.parent.statements : [];
  const first = siblings[siblings.indexOf(branch) - 1];
  if (!arm || first?.kind !== 'branch' || first.otherwise || !isAskedAgain(subject, arm.condition))
    return undefined;
  const { condition } = arm;
  const areGuards = first.arms.some(({ body }) => completionOf(body) !== 'may');
  const givesValue = branch.parent?.kind === 'block' && branch.parent.tail === branch;
  if (areGuards || givesValue || [...first.arms, arm].some(({ init }) => init)) return undefined;
  if (commentsIn(subject.outline, { start: first.end, end: branch.start }).length) return undefined;
  const { trusting, assumes } = trustingGettersIn(subject, condition);
  const semantics = semanticsOf(trusting);
  const tests = first.arms.map((one) => one.condition);
  if (!tests.every((test) => semantics.isPure(test)) || !semantics.isUnchangedBy(condition, [first]))
    return undefined;

  const earlier = anyOfClaims(tests.map((test) => claimOf(subject, test)));
  const afterArm = decide(subject, claimOf(subject, condition), [earlier]);
  const known = tests.map((test) => negation(claimOf(subject, test)));
  const rest = afterArm?.holds === false && reduced(trusting, condition, known, assumableIn(subject));
  if (!rest || ('holds' in rest && !rest.holds) || !canGo(subject, [condition])) return undefined;
  // The next step drops what is then decided.
  return new Editor(subject)
    .chainAfter(first, arm)
    .offer(
      `${quoted(subject, condition)} (${lineOf(subject, arm)}) can only hold where the \`if\` above it did nothing, so the two are one ladder, in which less has to be asked.`,
      { assumes, gain: GAIN, isAlone: true },
    );
}
