<!-- From the user's code, step by step, to its simplest form. The search starts when this is first shown. -->
<script lang="ts">
  import type { FunctionDetail } from '../../engine/report/detail';
  import { applyEdits } from '../../engine/text/edits';
  import Prose from '../kit/Prose.svelte';
  import { SimplestSearch } from '../panels/sketches/simplest/search.svelte';

  /** `onstep` is given the file's text at the step in view, or nothing for the user's own. */
  let { detail, onstep }: { detail: FunctionDetail; onstep: (text: string | undefined) => void } = $props();

  const search = new SimplestSearch(() => detail);
  const {
    simplest,
    text = '',
    error,
  } = $derived(search.found ?? { text: undefined, simplest: undefined, error: undefined });
  const steps = $derived(search.isBusy ? [] : (simplest?.steps ?? []));
  let chosen = $state(1);
  const count = $derived(Math.min(chosen, steps.length));
  const step = $derived(steps[count - 1]);

  $effect(() => {
    onstep(step && applyEdits(text, step.edits));
    return () => onstep(undefined);
  });
</script>

{#if simplest && steps.length > 0}
  <div class="row wrap small" role="group" aria-label="Steps in the picture">
    {#each ['Your code', ...steps.map( (_, index) => (index + 1 < steps.length ? `Step ${index + 1}` : 'Simplest') )] as name, index (index)}
      <button aria-pressed={index === count} onclick={() => (chosen = index)}>{name}</button>
    {/each}
  </div>
{/if}
<p class="small" role="status">
  {#if search.isBusy}
    <span class="muted">Looking for its simplest form…</span>
  {:else if simplest && step}
    <strong>{step.title}</strong>: effort {simplest.before.cognitive} → {step.afterWithHelpers.cognitive}.
    {#each step.assumes as assumption (assumption)}
      <span class="assumption">Only if <Prose text={assumption} /></span>
    {/each}
    <span class="muted">Your code is not changed.</span>
  {:else if simplest}
    <span class="muted">As you wrote it: effort {simplest.before.cognitive}.</span>
  {:else}
    <span class="muted">
      {error ? 'The search for a simpler form failed.' : 'No safe steps lead to a simpler form.'}
    </span>
  {/if}
</p>

<style>
  .assumption {
    display: block;
  }

  div {
    --gap: var(--space-1);
  }
  button {
    min-height: calc(var(--control) - 2px);
    padding-inline: var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  strong {
    font-weight: 600;
  }
</style>
