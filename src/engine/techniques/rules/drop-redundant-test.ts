import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { isPlainIf, loneArm } from '../../outline/branches';
import type { Arm, Branch, Node, Ternary } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { reduced, type Shortened } from '../../rewrite/flow/reduction';
import { canGo, strandedBy } from '../../rewrite/flow/removal';
import { firstChange, stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import type { Need } from '../../semantics/assumptions';
import { anyOfClaims, claimOf, negation } from '../../semantics/claims';
import { decide, type Decision } from '../../semantics/decisions';
import { alwaysExits, isValueUsed } from '../../semantics/exits';
import { assumableIn, isAskedAgain, knownAbout } from '../../semantics/knowledge';
import { semanticsOf } from '../../semantics/semantics';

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
  const known = knownAbout(subject, test);
  return known.length || isAskedAgain(subject, test) ? reduced(subject, test, known, allowed) : undefined;
}

function inArm(subject: Subject, branch: Branch, arm: Arm): Outcome {
  const { condition } = arm;
  const result = reducedHere(subject, condition, assumableIn(subject));
  if (!result || 'code' in result) return result && shortening(subject, condition, result);
  // An arm that cannot run, or that keeps later ones from running, is dead code.
  if (result.holds === Boolean(arm.inverted) || arm !== branch.arms.at(-1) || branch.otherwise)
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
  if (!semanticsOf(subject).keepsTypeOfTernary(ternary) || !canGo(subject, [condition, dead]))
    return undefined;
  return new Editor(subject)
    .replaceExpression(ternary, builderFor(subject).of(kept))
    .offer(
      `${quoted(subject, condition)} (${lineOf(subject, condition)}) is decided by the code before it, so the value is always ${quoted(subject, kept)}.`,
      { gain: GAIN },
    );
}

/** `if a … ; if not a …`: the second runs just when no arm of the first does. */
function asElseOfPrevious(subject: Subject, branch: Branch): Outcome {
  const arm = loneArm(branch);
  const siblings = branch.parent?.kind === 'block' ? branch.parent.statements : [];
  const first = siblings[siblings.indexOf(branch) - 1];
  if (!arm || first?.kind !== 'branch' || first.otherwise || !isAskedAgain(subject, arm.condition))
    return undefined;
  const arePlain = [...first.arms, arm].every((one) => isPlainIf(one) && !one.init);
  if (!arePlain || isValueUsed(branch) || first.arms.some(({ body }) => alwaysExits(body))) return undefined;
  if (commentsIn(subject.outline, { start: first.end, end: branch.start }).length) return undefined;
  const semantics = semanticsOf(subject);
  const tests = first.arms.map(({ condition }) => condition);
  if (!tests.every((test) => semantics.isPure(test)) || !semantics.isUnchangedBy(arm.condition, [first]))
    return undefined;

  const [claim, earlier] = [
    claimOf(subject, arm.condition),
    anyOfClaims(tests.map((test) => claimOf(subject, test))),
  ];
  const afterArm = decide(subject, claim, [earlier]);
  const afterNone = decide(subject, claim, [negation(earlier)], assumableIn(subject));
  if (afterArm?.holds !== false || !afterNone?.holds || !canGo(subject, [arm.condition])) return undefined;
  const editor = new Editor(subject);
  return editor
    .addElse(first, editor.copyBody(arm))
    .erase(branch, 'above')
    .offer(
      `${quoted(subject, arm.condition)} (${lineOf(subject, arm)}) holds just when the \`if\` above it does nothing, so it is that one's \`else\`.`,
      { assumes: afterNone.assumes, gain: GAIN, isAlone: true },
    );
}
