<!-- The figures that change, for the function alone and together with its new helpers. -->
<script lang="ts">
  import type { Metrics } from '../../../engine/language/figures';
  import { METRIC_NAMES } from '../../../engine/metrics/profiles';
  import { METRIC_LABELS } from '../../kit/metric-labels';

  let {
    before,
    after,
    afterWithHelpers = after,
  }: Record<'before' | 'after', Metrics> & { afterWithHelpers?: Metrics } = $props();

  const changed = $derived(
    METRIC_NAMES.filter(
      (metric) => before[metric] !== after[metric] || before[metric] !== afterWithHelpers[metric],
    ),
  );
  const hasHelpers = $derived(changed.some((metric) => after[metric] !== afterWithHelpers[metric]));
  const columns = $derived({ Before: before, After: after, 'With helpers': afterWithHelpers });
</script>

{#snippet figure(metrics: Metrics, metric: keyof Metrics)}
  <strong data-tone={metrics[metric] < before[metric] ? 'good' : 'neutral'}>{metrics[metric]}</strong>
{/snippet}

{#if hasHelpers}
  <table class="small figures" aria-label="Change in figures">
    <thead>
      <tr>
        <td></td>
        {#each Object.keys(columns) as name (name)}<th scope="col">{name}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each changed as metric (metric)}
        <tr>
          <th scope="row">{METRIC_LABELS[metric]}</th>
          {#each Object.entries(columns) as [name, metrics] (name)}<td>
              {@render figure(metrics, metric)}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
{:else}
  <p class="row wrap small figures" role="group" aria-label="Change in figures">
    {#each changed as metric (metric)}
      <span class="change">
        <span class="muted">{METRIC_LABELS[metric]} {before[metric]} →</span>
        {@render figure(after, metric)}
      </span>
    {:else}
      <span class="muted">The figures stay the same.</span>
    {/each}
  </p>
{/if}

<style>
  p {
    --gap: 0 var(--space-3);
  }
  table {
    align-self: start;
    border-collapse: collapse;
    overflow-wrap: normal;
  }
  th,
  td {
    padding: 0 0 0 var(--space-4);
    color: var(--text-muted);
    font-weight: 400;
    text-align: right;
  }
  [scope='row'] {
    padding: 0;
    text-align: left;
  }
  .change {
    white-space: nowrap;
  }
  strong {
    color: var(--tone);
    font-weight: 600;
  }
</style>
