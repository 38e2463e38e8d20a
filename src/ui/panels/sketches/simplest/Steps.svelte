<!-- The steps to the simplest form. The chosen one gives its reason. -->
<script lang="ts">
  import type { SimplestStep } from '../../../../engine/sketches/simplest/model';
  import GuideLink from '../../../guide/GuideLink.svelte';
  import Prose from '../../../kit/Prose.svelte';

  /** `chosen` is a step's index, or undefined for all of them. */
  let { steps, chosen = $bindable() }: { steps: SimplestStep[]; chosen?: number } = $props();

  const step = $derived(steps[steps.length > 1 ? (chosen ?? -1) : 0]);
</script>

{#if steps.length > 1}
  <div class="row wrap small" role="group" aria-label="Steps">
    <button aria-pressed={chosen === undefined} onclick={() => (chosen = undefined)}>All steps</button>
    {#each steps as { title }, index (index)}
      <button aria-pressed={chosen === index} onclick={() => (chosen = index)}>
        <span class="figures">{index + 1}.</span>
        {title}
      </button>
    {/each}
  </div>
{/if}
{#if step}
  <p><GuideLink topic={step.technique}>{step.title}</GuideLink>. <Prose text={step.summary} /></p>
{/if}

<style>
  div {
    --gap: var(--space-1);
  }
  button {
    min-height: 26px;
    padding: 2px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background: var(--surface-sunken);
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    color: var(--accent);
    font-weight: 600;
  }
</style>
