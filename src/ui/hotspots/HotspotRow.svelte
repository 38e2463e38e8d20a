<script lang="ts">
  import { SEVERITIES } from '../../engine/metrics/profiles';
  import type { RankedFunction } from '../../engine/survey/rank';
  import { baseName } from '../../engine/text/paths';
  import { counted } from '../../engine/text/prose';
  import { inWords, SEVERITY_TONES } from '../kit/metric-labels';
  import { analysis, layout } from '../state';
  import VerdictBadge from '../kit/VerdictBadge.svelte';
  import FunctionName from './FunctionName.svelte';

  let { ranked, rank, showPath }: { ranked: RankedFunction; rank: number; showPath: boolean } = $props();
  const { path, summary, history } = $derived(ranked);
  const verdict = $derived(analysis.verdictOf(path, summary));
  const worstFirst = $derived(
    summary.flags.toSorted((a, b) => SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity)),
  );

  const words = $derived(worstFirst.map(({ metric }) => inWords(metric, summary.metrics)));

  /** In pixels, about. */
  const CHARACTER = 5.8;
  let width = $state(0);
  const room = $derived(width / CHARACTER / (layout.isTouch ? 1.1 : 1) - (summary.partlyParsed ? 17 : 3));
  const fitting = $derived(
    words.filter((_, index) => index === 0 || words.slice(0, index + 1).join(', ').length <= room).length,
  );
  const changes = $derived(history && `, ${counted(history.authors, 'author')}, ${history.recent} recent`);
</script>

<span class="hotspot">
  <span class="rank muted small figures">{rank}</span>
  <span class="row">
    <span class="name grow"><FunctionName {summary} /></span>
    {#if verdict}<VerdictBadge {verdict} isInControl />{/if}
  </span>
  <span class="flags muted truncate" title={words.join(', ')} bind:clientWidth={width}>
    {#if summary.partlyParsed}<span>partly parsed</span>{/if}
    {#each worstFirst as flag, index (flag.metric)}
      <span data-tone={SEVERITY_TONES[flag.severity]} class:visually-hidden={index >= fitting}>
        {`${words[index]}${index + 1 < fitting ? ',' : ''} `}
      </span>
    {/each}
    {#if worstFirst.length > fitting}<span aria-hidden="true">+{worstFirst.length - fitting}</span>{/if}
  </span>
  {#if showPath || history}
    <span class="row muted small">
      {#if showPath}<span class="grow truncate keep-end">
          <bdi>{history ? baseName(path) : path}:{summary.line}</bdi>
        </span>{/if}
      {#if history}
        <span
          title="Its rank is raised by how often its file changes: {counted(
            history.commits,
            'commit',
          )}{changes}"
        >
          ↑ {counted(history.commits, 'commit')}<span class:visually-hidden={showPath}>{changes}</span>
        </span>
      {/if}
    </span>
  {/if}
</span>

<style>
  .hotspot {
    position: relative;
    display: grid;
    grid-template-columns: minmax(10px, max-content) minmax(0, 1fr);
    align-items: center;
    gap: 0 6px;
  }
  .hotspot > :not(.rank) {
    grid-column: 2;
  }
  .name {
    font-weight: 500;
  }
  .flags {
    font-size: calc(var(--text-small) - 1px);
  }
  .flags > span {
    margin-right: 1px;
    color: var(--tone);
  }
</style>
