import type { NewCase } from '../../language/idioms/switches';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { isModifier } from '../../outline/branches';
import type { Branch, Node } from '../../outline/nodes';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { keyedLadderAt, type KeyedLadder } from '../../patterns/keyed-ladders';
import type { Rung } from '../../patterns/ladders';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { extentOf, lengthOf } from '../../rewrite/flow/block-text';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { completionOf, looseJumpsIn } from '../../semantics/exits';
import { assumingDistinct, staysFixed } from '../../semantics/fixed-names';
import { semanticsOf } from '../../semantics/semantics';
import { sumOver } from '../../text/collections';
import { code } from '../../text/prose';
import { spanOver } from '../../text/span';

export const ladderToSwitch: Technique<'ladder-to-switch'> = {
  id: 'ladder-to-switch',
  title: 'Make the ladder a switch',
  confidence: 'suggest',
  explanation:
    'In a ladder, any arm may test anything, so a reader has to read every condition to learn that all are about one value. A switch names the value once, and promises that the rest are constants.',
  notWhen:
    'There are few arms, the arms are long, one of them breaks out of a loop, or the arms differ only in values and a table would do.',
  example: {
    language: 'go',
    before: `func press(key string, game *Game) {
	if key == "left" || key == "a" {
		game.Turn(-1)
	} else if key == "right" {
		game.Turn(1)
	} else if key == "space" {
		game.Jump()
	} else {
		game.Beep()
	}
}
`,
    after: `func press(key string, game *Game) {
	switch key {
	case "left", "a":
		game.Turn(-1)
	case "right":
		game.Turn(1)
	case "space":
		game.Jump()
	default:
		game.Beep()
	}
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) => subject.language.printer.switch && stepOver(subject, ['branch'], consider),
};

/** With the default. */
const FEWEST_CASES = 4;
/** Among longer arms the labels are lost to view, and only the deeper indentation is left. */
const MOST_LINES_PER_CASE = 10;

function consider(subject: Subject, node: Branch): Outcome {
  const { outline, language } = subject;
  const ladder = keyedLadderAt(subject, node);
  if (!ladder || !language.printer.switch) return undefined;
  const { tests, statements } = ladder;
  const rungs = [...ladder.rungs, ...(ladder.otherwise ? [ladder.otherwise] : [])];
  const lines = sumOver(rungs, (rung) => lengthOf(outline, rung.statements));
  // What follows some `if`s is no arm that the user wrote.
  const count = rungs.filter(({ part }) => part).length;
  if (count < FEWEST_CASES || lines > MOST_LINES_PER_CASE * count) return undefined;
  if (rungs.some((rung) => !rung.statements.length)) return undefined;

  const name = quoted(subject, tests.key);
  const jump = looseJumpsIn(statements).find(({ form }) =>
    language.printer.switch?.takes.some((one) => one === form),
  );
  if (jump)
    return { reason: `In a switch, the ${code(jump.form)} would no longer act on what is around it.` };
  const purity = semanticsOf(subject).assumptionsForPurity(tests.key);
  if (!purity) return { reason: `${name} may give another value each time that it is worked out.` };
  const distinct = assumingDistinct(subject, tests.labels);
  if (!distinct || !tests.labels.every((label) => staysFixed(subject, label))) return undefined;

  const editor = new Editor(subject);
  const cases = rungs.flatMap((rung) => caseOf(subject, editor, ladder, rung) ?? []);
  const key = builderFor(subject).of(tests.key);
  const made = cases.length === rungs.length && language.printer.switch.write({ key, cases, tests }, subject);
  if (!made) return undefined;
  return editor
    .replace(statements, [made.code])

    .offer(
      `All ${ladder.rungs.length} tests compare ${name} with constants (${lineOf(subject, node)}), which a switch says once.`,
      { span: spanOver(statements), assumes: [...purity, ...distinct, ...(made.assumes ?? [])] },
    );
}

function caseOf(
  subject: Subject,
  editor: Editor,
  { statements: [first] }: KeyedLadder,
  { part, statements, test }: Rung & { test?: { labels: Node[] } },
): NewCase | undefined {
  const { outline } = subject;
  const endings = statements.map((statement) => completionOf(statement));
  // A `break` must be there if it can be reached, and in Java must not be if it cannot.
  if (endings.includes('unsure')) return undefined;
  const whole = part ? extentOf(outline, part) : spanOver(statements);
  const isLaterStatement = whole.start !== first?.start && (!part || part.parent?.start === part.start);
  const above = isLaterStatement ? commentsAbove(outline, whole) : [];
  const body = [
    ...above.map((comment) => editor.copy(comment)),
    ...(part && part.kind !== 'case' && !isModifier(part)
      ? editor.copyBody(part)
      : [editor.copy(statements)]),
  ];
  const hasComments = body.length > 1 || commentsIn(outline, whole).length > 0;
  return { labels: test?.labels ?? [], body, statements, leaves: endings.includes('never'), hasComments };
}
