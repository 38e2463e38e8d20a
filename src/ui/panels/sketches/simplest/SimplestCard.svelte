<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { applyEdits } from '../../../../engine/text/edits';
  import CheckButton from '../../../compare/CheckButton.svelte';
  import CheckView from '../../../compare/CheckView.svelte';
  import { requestFor } from '../../../compare/rewrite';
  import { changes, workspace } from '../../../state';
  import { copyText } from '../../../kit/clipboard';
  import Button from '../../../kit/Button.svelte';
  import ColouredDiff from '../../../kit/ColouredDiff.svelte';
  import StepPicture from '../../../picture/StepPicture.svelte';
  import Effect from '../Effect.svelte';
  import FormBadge from '../FormBadge.svelte';
  import { newCode } from '../preview.svelte';
  import Assumptions from './Assumptions.svelte';
  import type { SimplestSearch } from './search.svelte';
  import Steps from './Steps.svelte';

  let { search }: { search: SimplestSearch } = $props();

  const simplest = $derived(search.found?.simplest);
  const text = $derived(search.found?.text ?? '');
  const steps = $derived(simplest?.steps ?? []);
  /** The step that is shown by itself. Another simplest form starts on the whole again. */
  let chosen = $derived<number | undefined>(void simplest);
  const count = $derived(chosen === undefined ? steps.length : chosen + 1);
  const previous = $derived(chosen ? steps[chosen - 1] : undefined);
  const step = $derived(steps[count - 1]);
  const after = $derived(applyEdits(text, step?.edits ?? []));
  const file = $derived(simplest && workspace.fileAt(simplest.path));
  /** Several steps change most lines, and the result would be lost among the old ones. */
  const isWhole = $derived(chosen === undefined && steps.length > 1);
  let showsRemoved = $state(false);
  const request = $derived(file && requestFor([{ path: file.path, before: text, after }], search.key));
  const isStale = $derived(search.isBusy || file?.text !== text);

  /** The card goes with the problem that it solved, so the focus moves to the panel first. */
  function apply(event: { currentTarget: Element }, stepCount: number): void {
    const panel = event.currentTarget.closest<HTMLElement>('[role=tabpanel]');
    if (simplest && changes.applySimplest(simplest, stepCount)) panel?.focus({ preventScroll: true });
  }
</script>

<section class="card stack" aria-label="Simplest form" aria-busy={search.isBusy}>
  <div class="row wrap">
    <h3>Simplest form</h3>
    {#if simplest}<FormBadge form={simplest.assumes.length ? 'exact if' : 'exact'} />{/if}
  </div>
  {#if simplest && step && file}
    <Effect
      before={previous?.after ?? simplest.before}
      after={step.after}
      afterWithHelpers={step.afterWithHelpers}
    />
    <ColouredDiff
      path={file.path}
      isAfterOnly={isWhole && !showsRemoved}
      before={applyEdits(text, previous?.edits ?? [])}
      {after}
      label={chosen === undefined ? 'The function and its simplest form' : `Step ${count}`}
      maxHeight="min(560px, 50vh)"
    />
    <div class="actions row wrap">
      <Button variant="primary" disabled={isStale} onclick={(event) => apply(event, steps.length)}>
        {steps.length > 1 ? 'Apply all steps' : 'Apply this step'}
      </Button>
      {#if count < steps.length}
        <Button disabled={isStale} onclick={(event) => apply(event, count)}>Apply up to step {count}</Button>
      {/if}
      <Button
        variant="ghost"
        icon={Copy}
        onclick={() => copyText(newCode({ path: file.path, before: text, after }), 'the new code')}
      >
        Copy
      </Button>
      {#if request}<CheckButton {request} variant="ghost" disabled={isStale} />{/if}
      {#if isWhole}
        <label class="row small"><input type="checkbox" bind:checked={showsRemoved} />Removed lines</label>
      {/if}
    </div>
    {#if request}<CheckView {request} />{/if}
    <Steps {steps} bind:chosen />
    <StepPicture text={after} />
  {/if}
  <Assumptions {search} />
</section>

<style>
  section {
    --gap: 10px;
    border-color: var(--accent);
    overflow-wrap: anywhere;
  }
  /* The diff takes the card's whole width. */
  section > :global(.diff) {
    margin-inline: calc(-1 * var(--space-3));
    border-inline: 0;
    border-radius: 0;
  }
  h3 {
    flex: 1 1 auto;
  }
  label {
    --gap: var(--space-1);
    padding-inline: var(--space-2);
  }
  .actions {
    --gap: var(--space-1);
  }
</style>
