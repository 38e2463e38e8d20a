// `match … { Some(value) => { the rest of the function }, None => fallback }`
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Case, Switch } from '../../../src/engine/outline/nodes';
import { codeOf, commentsIn } from '../../../src/engine/outline/tokens';
import { findAll } from '../../../src/engine/outline/walk';
import { indented, printed, stacked } from '../../../src/engine/rewrite/code';
import { Editor } from '../../../src/engine/rewrite/editor';
import { lengthOf } from '../../../src/engine/rewrite/flow/block-text';
import { earlyExitFor } from '../../../src/engine/rewrite/flow/early-exits';
import { hostOf } from '../../../src/engine/rewrite/flow/flatten';
import type { Outcome } from '../../../src/engine/rewrite/step';
import { editTowards, tryEdits } from '../../../src/engine/rewrite/trial';
import { lineOf, quoted } from '../../../src/engine/rewrite/wording';
import { sole } from '../../../src/engine/text/collections';
import { temporariesIn } from '../drops';
import { hasAttribute } from '../lifting';
import { isPlainWayOut } from './let-else-match';

const SHORTEST_MAIN_PATH = 3;

/** It is first written as the `if let` that it stands for, whose hazards are known. */
export function wrappingMatch(subject: Subject, match: Switch): Outcome {
  const { outline, fn } = subject;
  const { subject: value, cases } = match;
  const unwraps = ({ labels, guard }: Case): boolean =>
    !guard && labels.length === 1 && labels.every((label) => /^(?:Some|Ok) \(/.test(codeOf(outline, label)));
  const success = sole(cases.filter(unwraps));
  const [failure, label] = [sole(cases.filter((one) => one !== success)), success?.labels[0]];
  if (!value || !success || !failure || !label || !new Editor(subject).isInList(match)) return undefined;
  if (!isPlainWayOut(subject, failure, cases[0] === failure) || !failure.body.statements.length)
    return undefined;
  if (lengthOf(outline, success.body.statements) < SHORTEST_MAIN_PATH) return undefined;
  const hasAttributes = hasAttribute(match) || codeOf(outline, match).includes('# [');
  const isRemarkedOn = commentsIn(outline, match).length > commentsIn(outline, success.body).length;
  if (hasAttributes || isRemarkedOn || temporariesIn(subject, value).length) return undefined;

  const editor = new Editor(subject);
  const blockOf = ({ body }: Case): Code =>
    body.braced ? editor.copy(body) : stacked(['{', indented([editor.copy(body)]), '}']);
  const header = printed`if let ${editor.copy(label)} = ${editor.copy(value)}`;
  const asIf = editor
    .overwrite(match, printed`${header} ${blockOf(success)} else ${blockOf(failure)}`)
    .finish();
  const copy = asIf && tryEdits(subject, asIf);
  const place = findAll(fn, 'branch').filter(({ start }) => start < match.start).length;
  const branch = copy && findAll(copy.fn, 'branch')[place];
  if (!copy || !branch?.otherwise || !hostOf(copy, branch)) return undefined;
  const earlyExit = earlyExitFor(copy, branch, branch.otherwise);
  const edits =
    earlyExit &&
    new Editor(copy).flatten({ branch, main: branch.arms[0], guardBodies: [], earlyExit }).finish();
  const done = edits && tryEdits(copy, edits);
  return (
    done && {
      edits: [editTowards(subject, done)],
      span: match,
      summary: `The \`match\` on ${lineOf(subject, match)} only unwraps ${quoted(subject, value)} or gives up, so \`let … else\` lets the main path move out.`,
      isAlone: true,
    }
  );
}
