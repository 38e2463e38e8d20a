import { functionAtLine } from '../../engine/survey/function-at-line';
import type { FunctionSummary } from '../../engine/survey/model';
import type { LineRange } from '../../engine/text/span';
import { analysis } from './analysis.svelte';
import { layout } from './layout.svelte';
import { workspace } from './workspace.svelte';

interface Highlight {
  path: string;
  lines: readonly LineRange[];
}

/** What the rest of the page asks of the editor, and what it learns from it. */
class EditorState {
  highlighted = $state.raw<Highlight>();
  /** Lines that the editor has yet to scroll to. It clears this when it has. */
  toReveal = $state.raw<{ path: string; lines: LineRange }>();
  /** The lines that the user has selected, if any. */
  selectedLines = $state.raw<LineRange>();

  #cursor = $state.raw<{ place: string; line: number }>();
  readonly #place = $derived(`${workspace.id}/${workspace.path}`);

  /** Undefined until the cursor has been put somewhere in the open file. */
  get cursorLine(): number | undefined {
    return this.#cursor?.place === this.#place ? this.#cursor.line : undefined;
  }

  /** Lights lines without scrolling to them. */
  highlight(highlight: Highlight | undefined): void {
    this.highlighted = highlight;
  }

  openFile(path: string): void {
    if (path !== workspace.path) workspace.select({ path, functionKey: undefined });
    workspace.select({ view: 'code' });
    layout.pane = 'code';
  }

  /** Opens the file and scrolls to the lines. */
  reveal(path: string, lines: LineRange): void {
    this.openFile(path);
    this.toReveal = { path, lines };
    this.#cursor = { place: this.#place, line: lines[0] };
  }

  /** Selects a function and shows it. */
  goTo(path: string, { key, line, endLine }: Pick<FunctionSummary, 'key' | 'line' | 'endLine'>): void {
    workspace.select({ path, functionKey: key, view: 'code' });
    this.toReveal = { path, lines: [line, endLine] };
    this.#cursor = undefined;
    layout.pane = 'analysis';
  }

  /** The user moved the cursor: the innermost function around it becomes the selected one. */
  cursorMoved(line: number, selectedLines: LineRange | undefined): void {
    this.selectedLines = selectedLines;
    this.#cursor = { place: this.#place, line };
    const around = analysis.survey && analysis.isFresh && functionAtLine(analysis.survey, line);
    if (around) workspace.select({ path: workspace.path, functionKey: around.key });
  }
}

export const editor = new EditorState();
