import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Assignment, Binding, Block, Branch, Loop } from '../../outline/nodes';
import { mayRemoveCode } from '../../rewrite/flow/removal';
import { stepOver, type Outcome } from '../../rewrite/step';
import { deadArmIn, emptyLoop, emptyPartIn } from '../dead-code/arms';
import { idleAssignment } from '../dead-code/idle-assignments';
import { deadStatementsIn } from '../dead-code/statements';
import { unreadValue } from '../dead-code/values';

export const removeDeadCode: Technique<'remove-dead-code'> = {
  id: 'remove-dead-code',
  title: 'Remove dead code',
  confidence: 'suggest',
  explanation:
    'An arm that cannot run, a statement after a `return` and a value that nothing reads all look as if they mattered. A reader has to work out that they do not, and whoever changes the function keeps them up to date for nothing.',
  notWhen:
    'The code was meant to run. Then it shows a bug, such as two arms in the wrong order or a total that is never used: mend that instead.',
  example: {
    language: 'python',
    before: `def longest(words):
    best = ""
    seen = 0
    for word in words:
        seen += 1
        if len(word) > len(best):
            best = word
        else:
            pass
    return best
`,
    after: `def longest(words):
    best = ""
    for word in words:
        if len(word) > len(best):
            best = word
    return best
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) =>
    mayRemoveCode(subject)
      ? stepOver(subject, ['block', 'branch', 'loop', 'assignment', 'binding'], consider)
      : undefined,
};

function consider(subject: Subject, node: Block | Branch | Loop | Assignment | Binding): Outcome {
  const outcome = deadCodeAt(subject, node);
  // Two pieces of code may each be idle only because the other is there.
  return outcome && { ...outcome, isAlone: true };
}

function deadCodeAt(subject: Subject, node: Block | Branch | Loop | Assignment | Binding): Outcome {
  if (node.kind === 'block') return deadStatementsIn(subject, node);
  if (node.kind === 'loop') return emptyLoop(subject, node);
  if (node.kind === 'branch') return deadArmIn(subject, node) ?? emptyPartIn(subject, node);
  return (
    (node.kind === 'assignment' ? idleAssignment(subject, node) : undefined) ?? unreadValue(subject, node)
  );
}
