// Text on its way from either editor, or from the clipboard, into the workspace.
import { applyEdits, editBetween } from '../../engine/text/edits';
import { withLineFeeds } from '../../engine/text/encoding';
import type { Span } from '../../engine/text/span';
import { cleanPaste, describeCleanUp } from '../../workspace/intake';
import { FILE_TOO_LARGE, LIMITS } from '../../workspace/intake/limits';
import type { Workspace } from '../../workspace/model';
import { startingPointOf } from '../../workspace/starting-text';
import { comparePastedDiff, isDiff } from '../compare/open';
import { take } from '../intake/take';
import { isTextField } from '../kit/focus';
import { analysis, changes, dialogs, editor, notices, workspace } from '../state';
import { newWorkspace, untitledFile } from '../state/new-workspace';
import { saving } from '../workspaces/saving.svelte';
import { isSnippet, keepReplaced, nameBeforeLeaving, namedSnippet } from '../workspaces/snippets';
import { followText } from './language';

/** Milliseconds of quiet before the language of typed text is reconsidered. */
const DETECTION_PAUSE = 700;

let detection: ReturnType<typeof setTimeout> | undefined;
let pastedIntoEmpty = false;
/** The snippet as it was before the last paste, or before it was emptied. */
let lastSnippet: Workspace | undefined;
let lastFunction: string | undefined;

export function receiveText(text: string): void {
  const { file } = workspace;
  if (!file || file.text === text) return;
  if (!/\S/.test(text)) rememberSnippet();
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

function rememberSnippet(): void {
  if (!isSnippet(workspace.current) || !/\S/.test(workspace.text)) return;
  lastSnippet = namedSnippet();
  lastFunction = analysis.selected?.name;
}

/** A paste that names the function which it replaces is a new version of it, and is measured against the old. */
function startingPointAfter(replaced: Workspace | undefined): string | undefined {
  const [old] = replaced?.files ?? [];
  const isNewVersion =
    lastFunction !== 'main' && workspace.text.split(/[^\w$]+/).includes(lastFunction ?? ' ');
  return old && isNewVersion ? startingPointOf(old) : undefined;
}

/** A paste that is the whole of a file with no name is that file's starting text, and what it replaced is kept. */
export function afterPaste(span: Span): void {
  const { text, id } = workspace;
  const isWhole = !/\S/.test(text.slice(0, span.start) + text.slice(span.end));
  const replaced =
    isWhole && lastSnippet?.id === id && lastSnippet.files[0]?.text !== text ? lastSnippet : undefined;
  if (replaced) keepReplaced(replaced);
  lastSnippet = undefined;
  cleanUpPaste(span);
  const { file } = workspace;
  if ((pastedIntoEmpty || replaced) && file?.untitled)
    workspace.updateFile(file.path, { startingText: undefined, startingPoint: startingPointAfter(replaced) });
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

/** A paste outside the editor, or over an untouched example, starts afresh. A dialog keeps its pastes. */
export function interceptPaste(event: ClipboardEvent): void {
  const text = withLineFeeds(event.clipboardData?.getData('text/plain') ?? '');
  const { target } = event;
  const inEditor = target instanceof Element && target.matches('[aria-label=Code]');
  if (dialogs.current || (isTextField(target) && !inEditor)) return;
  if (!text) return void take([...(event.clipboardData?.files ?? [])]);
  if (isDiff(text)) return comparePastedDiff(event, text);
  rememberSnippet();
  pastedIntoEmpty = workspace.text === '' || workspace.current.untouchedExample === true;
  const isTooLarge = text.length > LIMITS.fileBytes;
  const takesItsPlace = workspace.current.untouchedExample || !inEditor;
  if (!isTooLarge && !takesItsPlace) return;
  event.preventDefault();
  event.stopPropagation();
  if (isTooLarge) notices.fail(`Nothing was pasted. ${FILE_TOO_LARGE}`);
  else if (/\S/.test(text)) startWith(text);
}

function startWith(text: string): void {
  const { untouchedExample, id, profile, layout } = workspace.current;
  const fresh = { ...newWorkspace(), profile, layout };
  const hasRoom =
    workspace.files.length === 0 || (isSnippet(workspace.current) && [text, ''].includes(workspace.text));
  if (untouchedExample) workspace.open({ ...fresh, id });
  else if (!hasRoom) {
    nameBeforeLeaving();
    saving.open(fresh);
    pastedIntoEmpty = true;
  }
  if (!workspace.file) workspace.update({ files: [untitledFile()] });
  receiveText(text);
  afterPaste({ start: 0, end: text.length });
  editor.reveal(workspace.path ?? '', [1, 1]);
}
