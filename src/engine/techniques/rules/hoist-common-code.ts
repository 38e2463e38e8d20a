import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { isModifier, partsOf } from '../../outline/branches';
import type { Branch, Switch } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { isSameStatement, type Way } from '../../patterns/common-code';
import { Editor } from '../../rewrite/editor';
import { extentOf } from '../../rewrite/flow/block-text';
import { declaredBy } from '../../rewrite/flow/clashes';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { runsOnOrBreaks, withoutBreak } from '../../semantics/jumps';
import { hoistHead } from '../hoisting/heads';
import { assumptionsForDropping } from '../hoisting/lifting';
import { hoistTail } from '../hoisting/tails';

export const hoistCommonCode: Technique<'hoist-common-code'> = {
  id: 'hoist-common-code',
  title: 'Do the common part once',
  confidence: 'suggest',
  explanation:
    'When every arm begins or ends with the same statements, the reader has to compare them to find what really depends on the test, and the next change has to be made in each. With the common part outside, the arms hold only what differs.',
  notWhen:
    'The common head could change how the tests come out, or the copies only look alike because each arm has its own variable or type.',
  example: {
    language: 'python',
    before: `def post(parcel, log):
    if parcel.is_urgent:
        price = 9
        log.append(price)
    else:
        price = 4
        log.append(price)
`,
    after: `def post(parcel, log):
    if parcel.is_urgent:
        price = 9
    else:
        price = 4
    log.append(price)
`,
  },
  runs: 'repeated',
  stage: 'remove',
  remedies: ['duplication'],
  propose: (subject) => stepOver(subject, ['branch', 'switch'], consider),
};

function consider(subject: Subject, node: Branch | Switch): Outcome {
  if (!new Editor(subject).isInList(node) || !subject.outline.lines.opensLine(node.start)) return undefined;
  if (node.kind === 'switch') {
    const ways = waysThrough(node);
    return ways && hoistTail(subject, node, ways);
  }
  const ways = partsOf(node).map((part) => ({ part, statements: part.body.statements }));
  if (ways.some(({ part }) => isModifier(part))) return undefined;
  return hoistTail(subject, node, ways) ?? hoistHead(subject, node, ways) ?? withoutLastTest(subject, node);
}

function waysThrough(node: Switch): Way[] | undefined {
  const cases = node.cases.filter(({ body }) => !node.fallsThrough || body.statements.length);
  const isPlain =
    node.form !== 'select' &&
    cases.at(-1) === node.cases.at(-1) &&
    !cases.some((one) => runsOnOrBreaks(node, one));
  return isPlain ? cases.map((part) => ({ part, statements: withoutBreak(node, part) })) : undefined;
}

/** A last arm that does what the `else` does. */
function withoutLastTest(subject: Subject, { arms, otherwise }: Branch): Outcome {
  const arm = arms.at(-1);
  if (
    !arm ||
    !otherwise ||
    arms.length < 2 ||
    commentsIn(subject.outline, extentOf(subject.outline, arm)).length
  )
    return undefined;
  const { statements } = arm.body;
  if (statements.length !== otherwise.body.statements.length || declaredBy(arm.condition).length)
    return undefined;
  if (!statements.every((one, at) => isSameStatement(subject, one, otherwise.body.statements[at])))
    return undefined;
  const assumes = assumptionsForDropping(subject, [arm]);
  if (!assumes || subject.language.flow.objectToJoin?.([arm.condition], arm.body, subject)) return undefined;
  const summary = `The arm for ${quoted(subject, arm.condition)} (${lineOf(subject, arm)}) does what the \`else\` does, so its test decides nothing.`;
  return new Editor(subject).removeArm(arm).offer(summary, { assumes });
}
