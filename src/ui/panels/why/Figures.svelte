<!-- Each figure, and for those that are a sum, the increments that make it up. -->
<script lang="ts">
  import type { Increment } from '../../../engine/language/figures';
  import type { MetricName } from '../../../engine/metrics/model';
  import { METRIC_NAMES } from '../../../engine/metrics/profiles';
  import type { Assessment } from '../../../engine/survey/model';
  import type { LineRange } from '../../../engine/text/span';
  import { METRIC_LABELS, SEVERITY_LABELS, SEVERITY_TONES } from '../../kit/metric-labels';
  import { explanation, layout } from '../../state';
  import GuideLink from '../../guide/GuideLink.svelte';
  import LinesLink from '../../kit/LinesLink.svelte';
  import VirtualList from '../../kit/VirtualList.svelte';

  let { detail }: { detail: Assessment } = $props();
  let chosen = $state<MetricName>();

  const MEANINGS: Record<MetricName, string> = {
    loc: 'The lines of its body, less blank lines and comments.',
    nesting: 'The deepest stack of branches, loops and closures.',
    params: 'Its declared parameters.',
    cyclomatic: 'The paths through it: 1, and 1 for each decision.',
    cognitive: 'The effort to follow it: each break in the flow costs 1, and more the deeper it lies.',
    maintainability: 'From 0 to 100, and higher is better. It blends vocabulary, paths and length.',
  };
  /** What the two learned names count, in the words of the lists. */
  const COUNTS: Partial<Record<MetricName, string>> = { cyclomatic: 'paths', cognitive: 'effort' };
  const COSTS: Partial<Record<MetricName, (increment: Increment) => string | false>> = {
    nesting: ({ level }) => level > 0 && `level ${level}`,
    cyclomatic: ({ cyclomatic }) => cyclomatic > 0 && `+${cyclomatic}`,
    cognitive: ({ cognitive, depthPenalty }) =>
      cognitive > 0 && (depthPenalty > 0 ? `${depthPenalty} for depth · +${cognitive}` : `+${cognitive}`),
  };

  const values = $derived({ ...detail.summary.metrics, maintainability: Math.round(detail.maintainability) });
  const increments = $derived(
    detail.increments.flatMap((increment, index) => {
      const cost = chosen && COSTS[chosen]?.(increment);
      const line = explanation.lines.lineAt(increment.start);
      return cost
        ? [{ key: String(index), label: increment.label, cost, lines: [line, line] as LineRange }]
        : [];
    }),
  );

  /** A frame later, the list of increments has its height. */
  function bringIntoView(element: HTMLElement): void {
    requestAnimationFrame(() => element.scrollIntoView({ block: 'nearest' }));
  }
</script>

<section class="stack">
  <h3 class="section-title">Figures</h3>
  <div class="tiles">
    {#each [...METRIC_NAMES, 'maintainability' as const] as metric (metric)}
      {@const flag = detail.summary.flags.find((candidate) => candidate.metric === metric)}
      <button
        aria-expanded={chosen === metric}
        onclick={() => (chosen = chosen === metric ? undefined : metric)}
      >
        <span class="label muted small truncate">{METRIC_LABELS[metric]} {COUNTS[metric]}</span>
        <strong class="figures">{values[metric]}</strong>
        {#if flag}<span class="flag small" data-tone={SEVERITY_TONES[flag.severity]}>
            {metric === 'maintainability' ? 'too low' : SEVERITY_LABELS[flag.severity]}
          </span>{/if}
      </button>
    {/each}
  </div>
  {#if chosen}
    {#key chosen}<div class="stack opened" {@attach bringIntoView}>{@render meaning(chosen)}</div>{/key}
  {/if}
</section>

{#snippet meaning(metric: MetricName)}
  <p class="muted"><GuideLink topic={metric}>{METRIC_LABELS[metric]}</GuideLink>. {MEANINGS[metric]}</p>
  {#if increments.length > 0}
    <div class="increments">
      <VirtualList
        label="Increments"
        items={increments}
        rowHeight={layout.isTouch ? 36 : 28}
        keyOf={({ key }) => key}
      >
        {#snippet row({ label, cost, lines })}
          <div class="inset">
            <LinesLink path={detail.path} lines={[lines]}>
              <span class="row figures">
                <span class="line muted">line {lines[0]}</span>
                <code class="grow truncate">{label}</code>
                <span>{cost}</span>
              </span>
            </LinesLink>
          </div>
        {/snippet}
      </VirtualList>
    </div>
  {/if}
{/snippet}

<style>
  .tiles {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 6px;
  }
  button {
    padding: 5px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    white-space: nowrap;
  }
  button:hover,
  [aria-expanded='true'] {
    border-color: var(--border-strong);
    background: var(--surface-sunken);
  }
  .label {
    display: block;
  }
  strong {
    margin-right: 2px;
    font-size: var(--text-large);
    font-weight: 600;
  }
  .flag {
    color: var(--tone);
  }
  .opened {
    scroll-margin-bottom: var(--space-3);
  }
  .increments {
    display: flex;
    flex-direction: column;
    max-height: 294px;
    margin-inline: calc(-1 * var(--space-2));
  }
  .inset {
    padding-inline: var(--space-2);
  }
  .line {
    min-width: 56px;
  }
</style>
