import { editor as monaco, KeyCode, type Selection } from 'monaco-editor/editor';
import type { LineRange } from '../../../engine/text/span';
import { focusPane } from '../../shell/focus-pane';
import { changes, editor, layout } from '../../state';
import { afterPaste } from '../input';
import { LINE_HEIGHT, type Handover } from '../look';
import { explainGutter } from '../meanings';
import { rangeOf, spanOfRange, type CodeEditor } from './setup';

/** `linesNear` moves in steps of this many lines, so that most scrolling changes nothing. */
const BAND = 40;
/** Cursor moves that the page made, not the user. */
const OWN_MOVE = 'untangle';
const NOTHING_TO_CANCEL =
  'editorTextFocus && !findWidgetVisible && !editorHasSelection && !editorHasMultipleSelections && !codeActionMenuVisible';

export function linesNear(view: CodeEditor): LineRange {
  const { startLineNumber = 1, endLineNumber = 1 } = view.getVisibleRanges()[0] ?? {};
  return [
    Math.max(1, (Math.floor(startLineNumber / BAND) - 1) * BAND),
    (Math.ceil(endLineNumber / BAND) + 1) * BAND,
  ];
}

/** Passes on what the user does in the editor. */
export function listen(view: CodeEditor): void {
  view.onDidChangeCursorSelection(({ selection, source }) => {
    const byUser =
      source === 'mouse' || (source !== OWN_MOVE && source !== 'modelChange' && view.hasTextFocus());
    if (byUser) editor.cursorMoved(selection.positionLineNumber, selectedLines(selection));
    else editor.selectedLines = undefined;
  });
  view.onDidPaste(({ range }) => {
    const model = view.getModel();
    if (model && view.getSelections()?.length === 1) afterPaste(spanOfRange(model, range));
  });
  view.onMouseDown(({ target }) => {
    if (target.type !== monaco.MouseTargetType.CONTENT_VIEW_ZONE) return;
    editor.cursorMoved(target.detail.afterLineNumber + 1, undefined);
    layout.showPanel('why');
  });
  view.onMouseUp(({ target, event }) => {
    if (target.type !== monaco.MouseTargetType.GUTTER_LINE_DECORATIONS) return;
    const { clientX, clientY } = event.browserEvent;
    explainGutter(
      target.position.lineNumber,
      new DOMRect(clientX, clientY - LINE_HEIGHT / 2, 0, LINE_HEIGHT),
    );
  });
  view.addCommand(KeyCode.Escape, () => focusPane('analysis'), NOTHING_TO_CANCEL);
  view.onKeyDown((event) => {
    // A change that was made before this model was is not in its history.
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.keyCode === KeyCode.KeyZ;
    if (!isUndo || !changes.canUndo || view.getModel()?.canUndo()) return;
    event.preventDefault();
    event.stopPropagation();
    changes.undo();
  });
}

function selectedLines(selection: Selection): LineRange | undefined {
  if (selection.isEmpty()) return undefined;
  return [selection.startLineNumber, selection.endLineNumber - Number(selection.endColumn === 1)];
}

/** Puts the cursor on the first line, and scrolls unless the lines are in view already. */
export function reveal(view: CodeEditor, [first, last]: LineRange): void {
  const { startLineNumber = 0, endLineNumber = 0 } = view.getVisibleRanges()[0] ?? {};
  view.setPosition({ lineNumber: first, column: 1 }, OWN_MOVE);
  if (first > startLineNumber && last <= endLineNumber) return;
  view.setScrollPosition({ scrollLeft: 0, scrollTop: view.getTopForLineNumber(first) - 3 * LINE_HEIGHT });
}

/** Carries on from where the text area was. */
export function takeOver(view: CodeEditor, { selection, scrollTop, focused }: Handover): void {
  const model = view.getModel();
  if (model) view.setSelection(rangeOf(model, selection), OWN_MOVE);
  view.setScrollTop(scrollTop);
  if (focused) view.focus();
}
