import { untrack } from 'svelte';
import type { FunctionDetail } from '../../engine/analysis';
import type { Notes } from '../../engine/notes';
import type { FunctionId } from '../../engine/source';
import { Lines } from '../../engine/text/lines';
import { analysis } from './analysis.svelte';
import { predictions } from './predictions.svelte';
import { workspace } from './workspace.svelte';

interface Request {
  id: FunctionId;
  notes: Notes;
  /** The results that it was made upon. New results call for a new explanation. */
  basis: unknown;
}

/** The deep analysis of the selected function. The last one stays in view until the next arrives. */
class Explanation {
  #found = $state.raw<FunctionDetail>();
  readonly detail = $derived(this.#found && predictions.sealDetail(this.#found));
  /** Why there is no detail, if the engine failed. */
  fault = $state.raw<unknown>();

  #text = $state('');
  /** The lines of the text that `detail` was made for. */
  readonly lines = $derived(new Lines(this.#text));

  readonly #key = $derived(analysis.selected?.key);
  /** During a scan only the open file counts, or every lot of results would start the work again. */
  readonly #basis = $derived(analysis.progress ? analysis.survey : analysis.surveys);
  #wanted: Request | undefined;
  #working = false;
  /** The page's first result does not wait for the design rules to be fetched. */
  #isFirst = true;

  /** Whether `detail` is about the selected function, in the text as it now stands. */
  readonly isFresh = $derived(
    this.detail?.madeFor === workspace.fingerprint &&
      this.detail.path === workspace.path &&
      this.detail.summary.key === this.#key,
  );

  /** Whether there is something to read. Large downloads wait for it. */
  readonly hasResult = $derived(this.detail !== undefined || analysis.survey?.functions.length === 0);

  /** Starts following the selection. Call it once, from the root component. */
  follow(): void {
    $effect(() => {
      const { path, notes } = workspace;
      const key = this.#key;
      this.#wanted = path && key ? { id: { path, key }, notes, basis: this.#basis } : undefined;
      untrack(() => this.refresh());
    });
  }

  refresh(): void {
    this.fault = undefined;
    if (!this.#wanted) this.#found = undefined;
    else if (!this.#working) void this.#explain(this.#wanted);
  }

  /** One request at a time: those that pile up behind it collapse into the latest. */
  async #explain(request: Request): Promise<void> {
    this.#working = true;
    const text = analysis.textOf(request.id.path);
    const withoutFindings = this.#isFirst;
    const outcome = await analysis.engine.explain(request.id, { notes: request.notes, withoutFindings }).then(
      (detail) => ({ detail, fault: undefined }),
      (fault: unknown) => ({ detail: undefined, fault }),
    );
    this.#working = false;
    if (request !== this.#wanted) return this.refresh();
    this.#found = outcome.detail ?? (outcome.fault ? undefined : this.#found);
    this.fault = outcome.fault;
    if (!outcome.detail) return;
    this.#text = text;
    this.#isFirst = false;
    if (withoutFindings) this.refresh();
  }
}

export const explanation = new Explanation();
