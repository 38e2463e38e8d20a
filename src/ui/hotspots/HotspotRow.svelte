<script lang="ts">
  import { SEVERITIES } from '../../engine/metrics/profiles';
  import type { RankedFunction } from '../../engine/survey/rank';
  import { baseName } from '../../engine/text/paths';
  import { counted } from '../../engine/text/prose';
  import { SEVERITY_TONES } from '../kit/metric-labels';
  import { analysis, layout } from '../state';
  import VerdictBadge from '../kit/VerdictBadge.svelte';
  import FunctionName from './FunctionName.svelte';

  let { ranked, rank, showPath }: { ranked: RankedFunction; rank: number; showPath: boolean } = $props();
  const { path, summary, history } = $derived(ranked);
  const verdict = $derived(analysis.verdictOf(path, summary));
  const worstFirst = $derived(
    summary.flags.toSorted((a, b) => SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity)),
  );

  /** In pixels, about. */
  const FLAG_WIDTH = 59;
  let width = $state(0);
  const room = $derived(
    Math.floor(width / FLAG_WIDTH / (layout.isTouch ? 1.1 : 1)) - Number(summary.partlyParsed),
  );
  const fitting = $derived(Math.max(1, room));
  const changes = $derived(history && `, ${counted(history.authors, 'author')}, ${history.recent} recent`);
</script>

<span class="hotspot">
  <span class="rank muted small figures">{rank}</span>
  <span class="row">
    <span class="name grow"><FunctionName {summary} /></span>
    {#if verdict}<VerdictBadge {verdict} />{/if}
  </span>
  <span
    class="flags muted truncate"
    title={worstFirst.map(({ label }) => label).join(', ')}
    bind:clientWidth={width}
  >
    {#if summary.partlyParsed}<span>partly parsed</span>{/if}
    {#each worstFirst as flag, index (flag.metric)}
      <span data-tone={SEVERITY_TONES[flag.severity]} class:visually-hidden={index >= fitting}>
        {`${flag.label} `}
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
    margin-right: 3px;
    color: var(--tone);
  }
</style>
