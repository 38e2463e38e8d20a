import { untrack } from 'svelte';
import type { DraftRequest } from '../../engine/findings/model';
import type { FunctionDetail } from '../../engine/report/detail';
import type { Assessment } from '../../engine/survey/model';
import { Lines } from '../../engine/text/lines';
import type { FunctionId } from '../../engine/text/source';
import type { Notes } from '../../engine/verdict/notes';
import { analysis } from './analysis.svelte';
import { predictions } from './predictions.svelte';
import { workspace } from './workspace.svelte';

interface Request {
  id: FunctionId;
  notes: Notes;
  draft: DraftRequest | undefined;
  /** The results that it was made upon. New results call for a new explanation. */
  basis: unknown;
}

/** In milliseconds. */
const SLOW = 100;
const LONGEST_WAIT = 600;

/** The deep analysis of the selected function. The last one stays in view until the next arrives. */
class Explanation {
  #found = $state.raw<Assessment | FunctionDetail>();
  /** The figures and the verdict, which on a first visit come ahead of the rest. */
  readonly assessment = $derived(this.#found && predictions.sealDetail(this.#found));
  readonly detail = $derived(this.assessment && 'checklist' in this.assessment ? this.assessment : undefined);
  /** Why there is no detail, if the engine failed. */
  fault = $state.raw<unknown>();

  #text = $state('');
  /** The lines of the text that `detail` was made for. */
  readonly lines = $derived(new Lines(this.#text));

  readonly #key = $derived(analysis.selected?.key);
  /** During a scan only the open file counts, or every lot of results would start the work again. */
  readonly #basis = $derived(analysis.progress ? analysis.survey : analysis.surveys);
  /** The design drafts that the user has opened, the latest first. */
  drafts = $state.raw<DraftRequest[]>([]);
  /** The one that the selected function's checklist is about. */
  readonly draft = $derived(
    this.drafts.find(({ path, key }) => path === workspace.path && key === this.#key),
  );
  #wanted: Request | undefined;
  #working = false;
  /** How long the last explanation took, in milliseconds. */
  #took = 0;
  /** The page's first result does not wait for the engine's advice to be fetched. */
  #isFirst = true;

  /** Whether `detail` is about the selected function, in the text as it now stands. */
  readonly isFresh = $derived(
    this.assessment?.madeFor === workspace.fingerprint &&
      this.assessment.path === workspace.path &&
      this.assessment.summary.key === this.#key,
  );

  /** Whether there is something to read. Large downloads wait for it. */
  readonly hasResult = $derived(this.assessment !== undefined || analysis.survey?.functions.length === 0);

  /** Starts following the selection. Call it once, from the root component. */
  follow(): void {
    $effect(() => {
      const { path, notes } = workspace;
      const key = this.#key;
      this.#wanted =
        path && key ? { id: { path, key }, notes, draft: this.draft, basis: this.#basis } : undefined;
      const wait = untrack(() => this.#waitAfterEdit(path, key));
      if (!wait) return untrack(() => this.refresh());
      // If the typing has gone on, its next survey asks again.
      const timer = setTimeout(() => analysis.isFresh && this.refresh(), wait);
      return () => clearTimeout(timer);
    });
  }

  /** The engine cannot be interrupted, so a slow explanation waits for a real pause rather than hold up the figures. */
  #waitAfterEdit(path: string | undefined, key: string | undefined): number {
    const { detail } = this;
    const isEdited = detail && detail.path === path && detail.summary.key === key && !this.isFresh;
    return isEdited && this.#took > SLOW ? Math.min(this.#took, LONGEST_WAIT) : 0;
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
    const { notes, draft } = request;
    const isFirst = this.#isFirst;
    const start = performance.now();
    const { engine } = analysis;
    const answer = isFirst ? engine.assess(request.id) : engine.explain(request.id, { notes, draft });
    const outcome = await answer.then(
      (detail) => ({ detail, fault: undefined }),
      (fault: unknown) => ({ detail: undefined, fault }),
    );
    this.#working = false;
    this.#took = performance.now() - start;
    if (request !== this.#wanted) return this.refresh();
    this.#found = outcome.detail ?? (outcome.fault ? undefined : this.#found);
    this.fault = outcome.fault;
    if (!outcome.detail) return;
    this.#text = text;
    this.#isFirst = false;
    if (isFirst) this.refresh();
  }
}

export const explanation = new Explanation();
