import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Name, Node } from '../../outline/nodes';
import { isConstant } from '../../patterns/comparisons';
import { fateOf } from '../../patterns/steering/fate';
import { plainLocalAt } from '../../patterns/steering/locals';
import { Editor } from '../../rewrite/editor';
import { stepOver, type Outcome } from '../../rewrite/step';
import { assumingNoFailure } from '../../semantics/assumptions';
import { atLines, code } from '../../text/prose';
import { returnedAtOnce, writeJump } from '../flags/jumps';
import { retired } from '../flags/retiring';
import { wordReturning } from '../flags/returns';

export const returnEarly: Technique<'return-early'> = {
  id: 'return-early',
  title: 'Return the result at once',
  confidence: 'suggest',
  explanation:
    'When each branch stores the result and the last line returns it, the reader has to go through all the rest to be sure that nothing changes it again. Returning where the answer is known closes that case for good, and the variable goes.',
  notWhen:
    'Work that every path needs comes between the branches and the return, or the result is built up step by step.',
  example: {
    language: 'python',
    before: `def fare(age):
    price = 10
    if age < 6:
        price = 0
    elif age < 18:
        price = 5
    return price
`,
    after: `def fare(age):
    if age < 6:
        return 0
    elif age < 18:
        return 5
    return 10
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) => stepOver(subject, ['name'], consider),
};

function consider(subject: Subject, name: Name): Outcome {
  const local = plainLocalAt(subject, name);
  if (!local?.reads.length || !local.reads.every((read) => wordReturning(subject, read))) return undefined;
  const { settings, home, opening } = local;
  if (settings.every(({ block }) => block === home)) return undefined;

  const editor = new Editor(subject);
  const fallible: Node[] = [];
  for (const setting of settings) {
    const fate = fateOf(subject, local, setting);
    if (!fate || !(returnedAtOnce(subject, local, fate) ?? isConstant(setting.value))) return undefined;
    if (fate.skipping.assumes.length || !writeJump(subject, editor, local, fate)) return undefined;
    fallible.push(...fate.skipping.fallible);
  }
  const edit = retired(subject, local, editor);
  const lines = atLines(settings.map(({ statement }) => subject.outline.lines.lineAt(statement.start)));
  return (
    edit && {
      edits: [edit],
      span: { start: (opening ?? name).start, end: home.end },
      summary: `${code(name.text)} is set on ${lines} only to be returned, so the function can return there and do without it.`,
      assumes: assumingNoFailure(subject, fallible),
      gain: { of: 'clarity', points: 1 },
      isAlone: true,
    }
  );
}
