import { formOf, type Plan, type Sketch } from '../../engine/sketches/model';
import type { Simplest } from '../../engine/sketches/simplest/model';
import { applyEdits } from '../../engine/text/edits';
import { fingerprint } from '../../engine/text/fingerprint';
import { counted, listOf, type Prose } from '../../engine/text/prose';
import { analysis } from './analysis.svelte';
import { gainOf } from './gain';
import { notices, type Notice } from './notices.svelte';
import { sketchedTexts, type TextChange } from './sketched-texts';
import { workspace } from './workspace.svelte';

interface Change {
  workspaceId: string;
  files: TextChange[];
}

type Side = 'before' | 'after';

const REMEMBERED = 30;

/** Edits that the page makes for the user. Each is one step, across all its files, in either editor. */
class Changes {
  #done = $state.raw<Change[]>([]);
  #undone: Change | undefined;
  #notice: Notice | undefined;

  /** A lesson notes what the page has rewritten for its learner. */
  onApplied: ((what: string) => void) | undefined;

  /** Only while the files are as the change left them: undoing must never take later typing with it. */
  readonly canUndo = $derived(standsAt(this.#done.at(-1), 'after'));

  applySketch(sketch: Sketch): boolean {
    const files = sketchedTexts(sketch, (path) => workspace.fileAt(path)?.text);
    if (!files) return refuseStale('sketch');
    const reach = files.length > 1 ? ` in ${counted(files.length, 'file')}` : '';
    const rest =
      formOf(sketch) === 'draft'
        ? ' It is a draft: see to what is left before you rely on it.'
        : assuming(sketch.assumes);
    this.#keepSelection();
    this.make(files, `Applied “${sketch.title}”${reach}${gainOf(sketch)}.${rest}`);
    this.onApplied?.('a sketch');
    return true;
  }

  /** Applies the first `count` steps. */
  applyPlan(plan: Plan, count: number): boolean {
    const before = workspace.fileAt(plan.path)?.text;
    const step = plan.steps[count - 1];
    if (before === undefined || !step || fingerprint(before) !== plan.madeFor) {
      return refuseStale('plan');
    }
    this.#keepSelection();
    const gain = gainOf({ before: plan.before, after: step.after });
    this.make(
      [{ path: plan.path, before, after: step.text }],
      `Applied ${counted(count, 'step')} of the plan${gain}.`,
    );
    this.onApplied?.('a plan');
    return true;
  }

  /** Applies the first `count` steps towards the simplest form. */
  applySimplest({ path, madeFor, before: metrics, steps }: Simplest, count: number): boolean {
    const before = workspace.fileAt(path)?.text;
    const step = steps[count - 1];
    if (before === undefined || !step || fingerprint(before) !== madeFor) return refuseStale('simplest form');
    this.#keepSelection();
    const what =
      count === steps.length ? 'the simplest form' : `${counted(count, 'step')} of ${steps.length}`;
    const assumes = steps.slice(0, count).flatMap((taken) => taken.assumes);
    this.make(
      [{ path, before, after: applyEdits(before, step.edits) }],
      `Applied ${what}${gainOf({ before: metrics, after: step.after })}.${assuming(assumes)}`,
    );
    this.onApplied?.('a simplest form');
    return true;
  }

  make(files: TextChange[], announcement: Prose): void {
    this.#do({ workspaceId: workspace.id, files });
    this.#notice = notices.undoable(announcement, () => this.undo());
  }

  undo(): void {
    const change = this.#done.at(-1);
    notices.dismiss(this.#notice);
    if (!change || !this.canUndo) {
      notices.show('The code has been edited since. Undo those edits in the editor first.');
      return;
    }
    this.#done = this.#done.slice(0, -1);
    this.#undone = change;
    write(change, 'before');
  }

  /** Takes text from an editor. When its own undo or redo crosses a change, the other files cross it too. */
  typed(path: string, text: string): void {
    const leadsTo = (change: Change | undefined, side: Side): boolean =>
      change?.files.some((file) => file.path === path && file[side] === text) ?? false;
    const undone = this.#undone;
    if (this.canUndo && leadsTo(this.#done.at(-1), 'before')) this.undo();
    else if (undone && standsAt(undone, 'before') && leadsTo(undone, 'after')) this.#do(undone);
    else workspace.setText(path, text);
  }

  /** Keeps earlier changes undoable after their file is renamed. */
  followFile(from: string, to: string): void {
    for (const file of this.#done.flatMap(({ files }) => files)) if (file.path === from) file.path = to;
    this.#done = [...this.#done];
  }

  #do(change: Change): void {
    notices.dismiss(this.#notice);
    this.#done = [...this.#done, change].slice(-REMEMBERED);
    this.#undone = undefined;
    write(change, 'after');
  }

  /** A function that was selected for being the worst would lose the selection by getting better. */
  #keepSelection(): void {
    workspace.select({ path: workspace.path, functionKey: analysis.selected?.key });
  }
}

function standsAt(change: Change | undefined, side: Side): boolean {
  if (change?.workspaceId !== workspace.id) return false;
  return change.files.every((file) => workspace.fileAt(file.path)?.text === file[side]);
}

function write({ files }: Change, side: Side): void {
  for (const file of files) workspace.setText(file.path, file[side]);
}

function assuming(assumptions: readonly Prose[] = []): Prose {
  return assumptions.length ? ` It assumes that ${listOf([...new Set(assumptions)])}.` : '';
}

function refuseStale(what: string): false {
  notices.show(`The code has changed since this ${what} was made, so it was not applied.`);
  return false;
}

export const changes = new Changes();
