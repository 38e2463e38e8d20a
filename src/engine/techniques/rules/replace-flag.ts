import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Name, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { enclosing } from '../../outline/walk';
import { fateOf, type Fate } from '../../patterns/steering/fate';
import { knownFrom } from '../../patterns/steering/known';
import { plainLocalAt, type PlainLocal } from '../../patterns/steering/locals';
import { Editor } from '../../rewrite/editor';
import { hasControlFlow, lengthOf } from '../../rewrite/flow/block-text';
import { stepOver, type Outcome } from '../../rewrite/step';
import { assumingNoFailure } from '../../semantics/assumptions';
import { sumOver } from '../../text/collections';
import { atLines, code, type Prose } from '../../text/prose';
import { joinedSteps } from '../flags/chains';
import { decoded } from '../flags/decoding';
import { flagDraft } from '../flags/draft';
import { writeJump } from '../flags/jumps';
import { retired } from '../flags/retiring';
import { wordReturning } from '../flags/returns';

export const replaceFlag: Technique<'replace-flag'> = {
  id: 'replace-flag',
  title: 'Replace the flag',
  confidence: 'suggest',
  explanation:
    'A boolean or a code that is set in one place only to be tested in another is a jump in disguise, and the reader has to track it through all that lies between. Returning or breaking at the spot where the answer is known says the same with nothing to remember.',
  notWhen: 'The work between setting the flag and testing it has to run either way.',
  example: {
    language: 'java',
    before: `class Shelf {
    boolean holds(String title) {
        boolean found = false;
        for (Book book : books) {
            if (book.title().equals(title)) {
                found = true;
                break;
            }
        }
        return found;
    }
}
`,
    after: `class Shelf {
    boolean holds(String title) {
        for (Book book : books) {
            if (book.title().equals(title)) {
                return true;
            }
        }
        return false;
    }
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) =>
    stepOver(subject, ['name'], (_, name) => consider(subject, name) ?? joinedSteps(subject, name)) ??
    flagDraft(subject),
};

/** The most lines that move to one setting, and that may be copied to several. */
const LONGEST_MOVED = 4;
const LONGEST_COPIED = 1;

function consider(subject: Subject, name: Name): Outcome {
  const local = plainLocalAt(subject, name);
  if (!local?.reads.length || !local.settings.every(({ value }) => knownFrom(subject, name.text, value)))
    return undefined;
  const isReturnedOnly = local.reads.every((read) => wordReturning(subject, read));
  const isBoolean = local.settings.every(({ value }) => typeof constantValueOf(value) === 'boolean');
  if (isReturnedOnly && !isBoolean) return undefined;

  const decoding = decoded(subject, local);
  const direct = decoding && retired(subject, local, decoding);
  const jumps = direct ? undefined : asJumps(subject, local);
  const edit = direct ?? (jumps && retired(subject, local, jumps.editor));
  if (!edit) return undefined;
  const flag = code(name.text);
  const lines = atLines(local.settings.map(({ statement }) => subject.outline.lines.lineAt(statement.start)));
  return {
    edits: [edit],
    span: { start: (local.opening ?? name).start, end: local.home.end },
    summary: `${flag} is set on ${lines} only to steer what follows, so what it leads to can be done on the spot.`,
    assumes: [...(jumps?.assumes ?? []), ...(subject.fn.parent ? [] : [`no other file uses ${flag}`])],
    gain: { of: 'clarity', points: 1 },
    isAlone: true,
  };
}

function asJumps(subject: Subject, local: PlainLocal): { editor: Editor; assumes: Prose[] } | undefined {
  const { declaration, initial, settings } = local;
  const first = initial && constantValueOf(initial);
  // Once every other value leads away, setting the first one again does nothing.
  const raises = settings.filter(({ value }) => first === undefined || constantValueOf(value) !== first);
  const fates = raises.flatMap(
    (raise) => fateOf(subject, local, raise, knownFrom(subject, declaration.text, raise.value)) ?? [],
  );
  if (!fates.length || fates.length < raises.length || !fates.every((fate) => isShort(subject, fate, fates)))
    return undefined;
  const editor = new Editor(subject);
  if (!fates.every((fate) => writeJump(subject, editor, local, fate))) return undefined;
  const assumes = fates.flatMap(({ skipping }) => skipping.assumes);
  return {
    editor,
    assumes: [
      ...assumes,
      ...assumingNoFailure(
        subject,
        fates.flatMap(({ skipping }) => skipping.fallible),
      ),
    ],
  };
}

function isShort({ outline }: Subject, fate: Fate, all: readonly Fate[]): boolean {
  const isCopied = (statement: Node): boolean =>
    all.some((other) => other !== fate && other.carried.includes(statement));
  const linesIn = (statements: Node[]): number =>
    sumOver(statements, (statement) => lengthOf(outline, [statement]));
  const isInLoop = fate.carried.some(
    (one) => hasControlFlow([one]) && enclosing(one, 'loop') !== enclosing(fate.setting.statement, 'loop'),
  );
  return (
    !isInLoop &&
    linesIn(fate.carried) <= LONGEST_MOVED &&
    linesIn(fate.carried.filter(isCopied)) <= LONGEST_COPIED
  );
}
