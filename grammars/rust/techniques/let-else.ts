import type { Subject } from '../../../src/engine/language/subject';
import type { Technique } from '../../../src/engine/language/technique';
import type { Branch } from '../../../src/engine/outline/nodes';
import { Editor } from '../../../src/engine/rewrite/editor';
import { hasControlFlow, lengthOf } from '../../../src/engine/rewrite/flow/block-text';
import { earlyExitFor } from '../../../src/engine/rewrite/flow/early-exits';
import { hostOf } from '../../../src/engine/rewrite/flow/flatten';
import { stepOver, type Outcome } from '../../../src/engine/rewrite/step';
import { lineOf, quoted } from '../../../src/engine/rewrite/wording';
import { alwaysExits } from '../../../src/engine/semantics/exits';
import { LONGEST_WAY_OUT, unwrappingMatch } from './let-else-match';
import { boundValue } from './let-else-value';
import { wrappingMatch } from './let-else-wrapping';

export const letElse: Technique<'let-else'> = {
  id: 'let-else',
  title: 'Use let-else',
  confidence: 'suggest',
  explanation:
    'An `if let` whose `else` only leaves puts the main path a level in, and its way out far below the test. `let … else` puts the two side by side and lets the main path run on unindented. It also says what a `match` that only unwraps does, with one name for the value.',
  notWhen: 'The `else` does real work, or a temporary such as a lock guard would be dropped sooner.',
  example: {
    language: 'rust',
    before: `fn greet(line: &str) -> String {
    if let Some((name, town)) = line.split_once(',') {
        let name = name.trim();
        let town = town.trim();
        let mut text = String::from("Hello, ");
        text.push_str(name);
        text.push_str(town);
        text
    } else {
        return String::new();
    }
}
`,
    after: `fn greet(line: &str) -> String {
    let Some((name, town)) = line.split_once(',') else {
        return String::new();
    };
    let name = name.trim();
    let town = town.trim();
    let mut text = String::from("Hello, ");
    text.push_str(name);
    text.push_str(town);
    text
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  flattens: true,
  propose: (subject) =>
    stepOver(subject, ['branch', 'switch'], (_, node) =>
      node.kind === 'switch'
        ? (unwrappingMatch(subject, node) ?? wrappingMatch(subject, node))
        : consider(subject, node),
    ),
};

const LONGEST_READABLE_PATH = 5;

function consider(subject: Subject, branch: Branch): Outcome {
  if (branch.arms.length > 1) return undefined;
  const { outline } = subject;
  const { otherwise } = branch;
  const [main] = branch.arms;
  if (main.condition.kind !== 'patternTest' || !otherwise || !alwaysExits(otherwise.body)) return undefined;
  const { statements } = otherwise.body;
  const doesWork = statements.length > LONGEST_WAY_OUT || hasControlFlow(statements);
  if (branch.parent?.kind === 'binding')
    return doesWork
      ? undefined
      : boundValue(subject, { binding: branch.parent, branch, test: main.condition, otherwise });
  const length = lengthOf(outline, main.body.statements);
  if (length <= LONGEST_READABLE_PATH || !hostOf(subject, branch)) return undefined;
  if (doesWork) {
    return {
      reason: `The \`else\` of ${quoted(subject, main.condition)} does work of its own, so it is more than a way out.`,
    };
  }

  const earlyExit = earlyExitFor(subject, branch, otherwise);
  if (!earlyExit) return undefined;
  const summary = `Leave at once when ${quoted(subject, main.condition)} (${lineOf(subject, main)}) does not match, so that the ${length} lines of the main path move out a level.`;
  return new Editor(subject)
    .flatten({ branch, main, guardBodies: [], earlyExit })
    .refuseIfCommentIsLost('A comment inside the condition would be lost.')
    .offer(summary);
}
