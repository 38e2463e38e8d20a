// Text on its way from either editor, or from the clipboard, into the workspace.
import { applyEdits, editBetween } from '../../engine/text/edits';
import { withLineFeeds } from '../../engine/text/encoding';
import type { Span } from '../../engine/text/span';
import { cleanPaste, describeCleanUp } from '../../workspace/intake';
import { FILE_TOO_LARGE, LIMITS } from '../../workspace/intake/limits';
import { isInOverlay, isTextField } from '../kit/focus';
import { analysis, changes, editor, notices, workspace } from '../state';
import { newWorkspace, untitledFile } from '../state/new-workspace';
import { followText } from './language';

/** Milliseconds of quiet before the language of typed text is reconsidered. */
const DETECTION_PAUSE = 700;

let detection: ReturnType<typeof setTimeout> | undefined;
let pastedIntoEmpty = false;

export function receiveText(text: string): void {
  const { file } = workspace;
  if (!file || file.text === text) return;
  changes.typed(file.path, text);
  clearTimeout(detection);
  if (!file.untitled) return;
  if (isMostlyNew(file.text, text)) followText();
  else detection = setTimeout(reconsiderLanguage, DETECTION_PAUSE);
}

function isMostlyNew(before: string, after: string): boolean {
  const isKeystroke = Math.abs(after.length - before.length) <= 2;
  return !isKeystroke && editBetween(before, after).text.length * 2 > after.length;
}

/** Text that parses is left in its language, so that the language does not flicker as one types. */
function reconsiderLanguage(): void {
  if (analysis.survey?.syntaxErrors.length !== 0) followText();
}

/** What is pasted into an empty file that has no name is that file's starting text. */
export function afterPaste(span: Span): void {
  cleanUpPaste(span);
  const { file } = workspace;
  if (pastedIntoEmpty && file?.untitled) workspace.updateFile(file.path, { startingText: undefined });
  pastedIntoEmpty = false;
}

/** Takes the debris of a web page or chat out of what was just pasted, as a step that can be undone. */
function cleanUpPaste(span: Span): void {
  const before = workspace.text;
  const { text, removed, language } = cleanPaste(before.slice(span.start, span.end));
  const { path } = workspace;
  if (removed.length === 0 || path === undefined) return;
  const after = applyEdits(before, [{ ...span, text }]);
  changes.make([{ path, before, after }], describeCleanUp(removed));
  if (text.length * 2 > after.length) followText(language);
}

/** A paste anywhere on the page fills an empty editor, or takes the place of an untouched example. */
export function interceptPaste(event: ClipboardEvent): void {
  const text = withLineFeeds(event.clipboardData?.getData('text/plain') ?? '');
  const { target } = event;
  const inEditor = target instanceof Element && target.matches('[aria-label=Code]');
  if (!text || isInOverlay(target) || (isTextField(target) && !inEditor)) return;
  pastedIntoEmpty = workspace.text === '' || workspace.current.untouchedExample === true;
  const isTooLarge = text.length > LIMITS.fileBytes;
  const takesItsPlace = workspace.current.untouchedExample || (!inEditor && workspace.text === '');
  if (!isTooLarge && !takesItsPlace) return;
  event.preventDefault();
  event.stopPropagation();
  if (isTooLarge) notices.fail(`Nothing was pasted. ${FILE_TOO_LARGE}`);
  else startWith(text);
}

function startWith(text: string): void {
  const { untouchedExample, id, profile, layout } = workspace.current;
  if (untouchedExample) workspace.open({ ...newWorkspace(), id, profile, layout });
  if (!workspace.file) workspace.update({ files: [untitledFile()] });
  receiveText(text);
  afterPaste({ start: 0, end: text.length });
  editor.reveal(workspace.path ?? '', [1, 1]);
}
