import { editor } from 'monaco-editor/editor';
import { editBetween } from '../../../engine/text/edits';
import type { WorkspaceFile } from '../../../workspace/model';
import { withoutExtension } from '../language';
import { ShownText } from '../shown-text';
import { rangeOf, type CodeEditor } from './setup';

interface Document {
  model: editor.ITextModel;
  view: editor.ICodeEditorViewState | null;
  shown: ShownText;
  /** The workspace's text when the two last agreed. Reading the model costs a copy of the file. */
  stored: string;
}

/** Languages that Monaco colours under another name. */
const COLOURED_AS: Record<string, string> = { tsx: 'typescript', svelte: 'html', vue: 'html' };
const MOST_KEPT = 20;

/**
 * Gives each recently opened file its own model, so that it keeps its undo history and its place. Nothing is
 * assumed of what Monaco makes of an edit: after typing, and after each write, its whole text is read back.
 */
export class Documents {
  /** In order of use, the latest last. */
  readonly #open = new Map<string, Document>();
  #current: Document | undefined;
  #isWriting = false;

  constructor(
    private readonly view: CodeEditor,
    onTyped: (text: string) => void,
  ) {
    view.onDidChangeModelContent(() => {
      const document = this.#current;
      if (!document || this.#isWriting) return;
      document.stored = document.shown.toStored(textOf(document.model), document.stored);
      onTyped(document.stored);
    });
  }

  show(workspaceId: string, file: WorkspaceFile): editor.ITextModel {
    // A made-up name changes its extension with the language, and is the same document still.
    const name = file.untitled ? withoutExtension(file.path) : file.path;
    // Undo must not bring back text that was read in another encoding.
    const key = `${workspaceId}/${file.format?.encoding}/${name}`;
    const document = this.#open.get(key) ?? createDocument(file.text);
    if (document !== this.#current) this.#switchTo(key, document);
    editor.setModelLanguage(document.model, COLOURED_AS[file.language] ?? file.language);
    if (document.stored !== file.text) this.#write(document, file.text);
    return document.model;
  }

  dispose(): void {
    for (const { model } of this.#open.values()) model.dispose();
  }

  #switchTo(key: string, document: Document): void {
    if (this.#current) this.#current.view = this.view.saveViewState();
    this.#open.delete(key);
    this.#open.set(key, document);
    this.#current = document;
    this.view.setModel(document.model);
    this.view.restoreViewState(document.view);
    for (const [oldKey, { model }] of [...this.#open].slice(0, -MOST_KEPT)) {
      model.dispose();
      this.#open.delete(oldKey);
    }
  }

  /** One undo step, which leaves alone all that did not change. */
  #write(document: Document, stored: string): void {
    const { model } = document;
    const text = document.shown.of(stored);
    const edit = editBetween(textOf(model), text);
    const { trimAutoWhitespace } = model.getOptions();
    this.#isWriting = true;
    try {
      // Monaco would take the indentation that Enter left out along with this edit.
      model.updateOptions({ trimAutoWhitespace: false });
      model.pushStackElement();
      model.pushEditOperations(
        this.view.getSelections(),
        [{ range: rangeOf(model, edit), text: edit.text }],
        () => null,
      );
      model.pushStackElement();
      insistOn(model, text);
      document.stored = stored;
    } finally {
      model.updateOptions({ trimAutoWhitespace });
      this.#isWriting = false;
    }
  }
}

function textOf(model: editor.ITextModel): string {
  return model.getValue(editor.EndOfLinePreference.LF);
}

/** Should the model hold anything else, it is filled anew, at the cost of its undo history. */
function insistOn(model: editor.ITextModel, text: string): void {
  // Monaco takes one byte-order mark off the start.
  if (textOf(model) !== text) model.setValue(`\ufeff${text}`);
  model.setEOL(editor.EndOfLineSequence.LF);
}

function createDocument(stored: string): Document {
  const shown = new ShownText();
  const text = shown.of(stored);
  const model = editor.createModel(text);
  insistOn(model, text);
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return { model, view: null, shown, stored };
}
