// Monaco, with only the features that the page uses. Each language's colouring is fetched when first needed.
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/cursorUndo/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoLine/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/cpp/register';
import 'monaco-editor/languages/definitions/csharp/register';
import 'monaco-editor/languages/definitions/go/register';
import 'monaco-editor/languages/definitions/html/register';
import 'monaco-editor/languages/definitions/java/register';
import 'monaco-editor/languages/definitions/javascript/register';
import 'monaco-editor/languages/definitions/kotlin/register';
import 'monaco-editor/languages/definitions/php/register';
import 'monaco-editor/languages/definitions/python/register';
import 'monaco-editor/languages/definitions/ruby/register';
import 'monaco-editor/languages/definitions/rust/register';
import 'monaco-editor/languages/definitions/swift/register';
import 'monaco-editor/languages/definitions/typescript/register';
import { editor, MarkerSeverity, Range, type IRange } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import type { Span } from '../../../engine/text/span';
import { LINE_HEIGHT, TOP_PADDING } from '../look';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

export type CodeEditor = editor.IStandaloneCodeEditor;

const MOST_SYNTAX_ERRORS = 50;

export function createEditor(host: HTMLElement): CodeEditor {
  return editor.create(host, {
    model: null,
    ariaLabel: 'Code',
    automaticLayout: true,
    editContext: false,
    fontFamily: getComputedStyle(document.body).getPropertyValue('--font-code'),
    fontSize: 13,
    lineHeight: LINE_HEIGHT,
    padding: { top: TOP_PADDING, bottom: 40 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 46,
    folding: false,
    wrappingIndent: 'indent',
    renderFinalNewline: 'on',
    minimap: { enabled: false },
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    scrollBeyondLastLine: false,
    scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    renderLineHighlightOnlyWhenFocus: true,
    fixedOverflowWidgets: true,
    unusualLineTerminators: 'off',
  });
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): IRange {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function spanOfRange(model: editor.ITextModel, range: Range): Span {
  return {
    start: model.getOffsetAt(range.getStartPosition()),
    end: model.getOffsetAt(range.getEndPosition()),
  };
}

export function markSyntaxErrors(model: editor.ITextModel, errors: readonly Span[]): void {
  const markers = errors.slice(0, MOST_SYNTAX_ERRORS).map((span) => {
    // An error can swallow the rest of a file, and underlining all of that would help nobody.
    const lineEnd = model.getOffsetAt({
      lineNumber: model.getPositionAt(span.start).lineNumber,
      column: Infinity,
    });
    return {
      ...rangeOf(model, { start: span.start, end: Math.min(span.end, lineEnd) }),
      severity: MarkerSeverity.Error,
      message: 'Syntax error. The function that holds it is only partly parsed, and gets no exact rewrite.',
    };
  });
  editor.setModelMarkers(model, 'syntax', markers);
}
