import { untrack } from 'svelte';
import type { DesignReview, DesignScope, Finding } from '../../../engine/findings/model';
import type { FunctionId } from '../../../engine/text/source';
import { analysis, notices, workspace } from '../../state';

/** Reading many files is slow enough to wait for a real pause in the typing. */
const WORKSPACE_PAUSE = 700;

/** The design review on show. It outlives the panel, which starts anew with each function. */
class Review {
  scope = $state<DesignScope>('function');
  fault = $state.raw<unknown>();
  #answer = $state.raw<{ topic: string; basis: unknown; review: DesignReview | undefined }>();
  #attempt = $state(0);
  readonly #basis = $derived(analysis.progress ? analysis.survey : analysis.surveys);

  /** The last review of this function, file or workspace. It may lag behind typing. */
  of(id: FunctionId): DesignReview | undefined {
    return this.#answer?.topic === this.#topic(id) ? this.#answer.review : undefined;
  }

  /** Call it from an effect, and return what it returns. */
  follow(id: FunctionId): (() => void) | undefined {
    const [topic, basis, scope] = [this.#topic(id), this.#basis, this.scope, this.#attempt];
    const last = untrack(() => this.#answer);
    if (last?.topic === topic && last.basis === basis) return undefined;
    let isWanted = true;
    const ask = async (): Promise<void> => {
      try {
        const review = await analysis.engine.design(id, scope);
        if (isWanted) this.#answer = { topic, basis, review };
      } catch (error) {
        if (isWanted) this.fault = error;
      }
    };
    this.fault = undefined;
    const timer = setTimeout(ask, scope === 'workspace' && last?.topic === topic ? WORKSPACE_PAUSE : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }

  retry(): void {
    this.#attempt++;
  }

  #topic({ path, key }: FunctionId): string {
    const place = { function: [path, key], file: [path], workspace: [] }[this.scope];
    return JSON.stringify([workspace.id, ...place]);
  }
}

export const review = new Review();

function setDismissed(dismissed: string[]): void {
  workspace.update({ notes: { ...workspace.notes, dismissed } });
}

export function restore({ key }: Finding): void {
  setDismissed(workspace.notes.dismissed.filter((other) => other !== key));
}

export function dismiss(finding: Finding): void {
  setDismissed([...workspace.notes.dismissed, finding.key]);
  notices.undoable(`Dismissed “${finding.title}”. It stays hidden in this workspace.`, () =>
    restore(finding),
  );
}
