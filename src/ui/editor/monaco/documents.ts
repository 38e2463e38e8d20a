import { editor } from 'monaco-editor/editor';
import { editBetween } from '../../../engine/text/edits';
import type { WorkspaceFile } from '../../../workspace/model';
import { withoutExtension } from '../language';
import { rangeOf, type CodeEditor } from './setup';

interface Document {
  model: editor.ITextModel;
  view: editor.ICodeEditorViewState | null;
}

/** Languages that Monaco colours under another name. */
const COLOURED_AS: Record<string, string> = { tsx: 'typescript', svelte: 'html', vue: 'html' };
const MOST_KEPT = 20;

/** Gives each recently opened file its own model, so that it keeps its undo history and its place. */
export class Documents {
  /** In order of use, the latest last. */
  readonly #open = new Map<string, Document>();
  #current: Document | undefined;
  /** What the current model holds. Reading that from the model costs a copy of the file. */
  #text = '';
  #isWriting = false;

  constructor(
    private readonly view: CodeEditor,
    onTyped: (text: string) => void,
  ) {
    view.onDidChangeModelContent(() => {
      if (this.#isWriting) return;
      this.#text = view.getValue();
      onTyped(this.#text);
    });
  }

  show(workspaceId: string, file: WorkspaceFile): editor.ITextModel {
    // A made-up name changes its extension with the language, and is the same document still.
    const key = `${workspaceId}/${file.untitled ? withoutExtension(file.path) : file.path}`;
    const document = this.#open.get(key) ?? { model: createModel(file.text), view: null };
    if (document !== this.#current) this.#switchTo(key, document);
    editor.setModelLanguage(document.model, COLOURED_AS[file.language] ?? file.language);
    if (this.#text !== file.text) this.#write(document.model, file.text);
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
    this.#text = document.model.getValue();
    this.view.setModel(document.model);
    this.view.restoreViewState(document.view);
    for (const [oldKey, { model }] of [...this.#open].slice(0, -MOST_KEPT)) {
      model.dispose();
      this.#open.delete(oldKey);
    }
  }

  /** One undo step, which leaves alone all that did not change. */
  #write(model: editor.ITextModel, text: string): void {
    const edit = editBetween(this.#text, text);
    this.#isWriting = true;
    model.pushStackElement();
    model.pushEditOperations(
      this.view.getSelections(),
      [{ range: rangeOf(model, edit), text: edit.text }],
      () => null,
    );
    model.pushStackElement();
    this.#isWriting = false;
    this.#text = text;
  }
}

function createModel(text: string): editor.ITextModel {
  const model = editor.createModel(text);
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return model;
}
