<!-- The figures that change, for the function alone and together with its new helpers. -->
<script lang="ts">
  import type { Metrics } from '../../../engine/metrics/model';
  import { METRIC_NAMES } from '../../../engine/metrics/profiles';
  import { METRIC_LABELS } from '../../kit/metric-labels';

  let {
    before,
    after,
    afterWithHelpers = after,
  }: Record<'before' | 'after', Metrics> & { afterWithHelpers?: Metrics } = $props();

  const differing = (a: Metrics, b: Metrics) => METRIC_NAMES.filter((metric) => a[metric] !== b[metric]);
  const helpersCount = $derived(differing(after, afterWithHelpers).length > 0);
</script>

{#snippet changes(to: Metrics, scope: string)}
  <p class="row wrap small figures">
    {#if scope}<span class="scope muted">{scope}</span>{/if}
    {#each differing(before, to) as metric (metric)}
      <span class="change">
        <span class="muted">{METRIC_LABELS[metric]} {before[metric]} →</span>
        <strong data-tone={to[metric] < before[metric] ? 'good' : 'neutral'}>{to[metric]}</strong>
      </span>
    {:else}
      <span class="muted">The figures stay the same.</span>
    {/each}
  </p>
{/snippet}

<div class="stack" role="group" aria-label="Change in figures">
  {@render changes(after, helpersCount ? 'Alone' : '')}
  {#if helpersCount}{@render changes(afterWithHelpers, 'With helpers')}{/if}
</div>

<style>
  div {
    --gap: var(--space-1);
  }
  p {
    --gap: 0 var(--space-3);
  }
  .scope {
    color: var(--text);
    font-weight: 500;
  }
  .change {
    white-space: nowrap;
  }
  strong {
    color: var(--tone);
  }
</style>
