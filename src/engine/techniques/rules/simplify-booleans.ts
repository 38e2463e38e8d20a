import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Binary, Branch, Not, Ternary } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import { stepOver, type Outcome } from '../../rewrite/step';
import { bareCodeOf } from '../../semantics/code-view';
import { dropComparison, dropNegation, foldTernary } from './booleans/expressions';
import { swapBranch, swapTernary } from './booleans/negated-else';
import { foldBranch } from './booleans/statements';

export const simplifyBooleans: Technique<'simplify-booleans'> = {
  id: 'simplify-booleans',
  title: 'Use the condition itself',
  confidence: 'suggest',
  explanation:
    'A condition is a value like any other. Comparing it with true, branching on it only to pick true or false, or negating it twice makes a reader work out what was there all along. Return, assign or test the condition itself.',
  notWhen:
    'The value can be something besides true and false, such as a missing option; a negated comparison is there to catch NaN; or a list of guards would become one long condition.',
  example: {
    language: 'python',
    before: `def is_adult(age):
    if age >= 18:
        return True
    else:
        return False
`,
    after: `def is_adult(age):
    return age >= 18
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) =>
    isSafeIn(subject) ? stepOver(subject, ['branch', 'ternary', 'binary', 'not'], consider) : undefined,
};

const isSafeIn = remembered(({ language, file }: Subject): boolean => {
  const { booleans } = language.printer;
  return booleans !== undefined && !booleans.hazards?.test(bareCodeOf(file));
});

function consider(subject: Subject, node: Branch | Ternary | Binary | Not): Outcome {
  switch (node.kind) {
    case 'branch':
      return foldBranch(subject, node) ?? swapBranch(subject, node);
    case 'ternary':
      return foldTernary(subject, node) ?? swapTernary(subject, node);
    case 'binary':
      return dropComparison(subject, node);
    case 'not':
      return dropNegation(subject, node);
  }
}
