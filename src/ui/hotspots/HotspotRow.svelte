<script lang="ts">
  import type { RankedFunction } from '../../engine/metrics/rank';
  import { counted } from '../../engine/text/prose';
  import { SEVERITY_TONES } from '../kit/metric-labels';
  import VerdictBadge from '../kit/VerdictBadge.svelte';
  import { analysis } from '../state';

  let { ranked, rank, showPath }: { ranked: RankedFunction; rank: number; showPath: boolean } = $props();
  const { path, summary, history } = $derived(ranked);
  const verdict = $derived(analysis.verdictOf(path, summary));
</script>

<span class="hotspot">
  <span class="rank muted small figures">{rank}</span>
  <span class="row">
    <span class="name grow truncate">{summary.qualifiedName}</span>
    {#if verdict}<VerdictBadge {verdict} />{/if}
  </span>
  <span class="flags muted truncate">
    {#if summary.partlyParsed}<span>partly parsed</span>{/if}
    {#each summary.flags as flag (flag.metric)}
      <span data-tone={SEVERITY_TONES[flag.severity]}>{`${flag.label} `}</span>
    {/each}
  </span>
  {#if showPath}<span class="path muted small truncate"><bdi>{path}:{summary.line}</bdi></span>{/if}
  {#if history}
    <span class="muted small truncate" title="Its rank is raised by how often its file changes">
      ↑ {counted(history.commits, 'commit')}, {counted(history.authors, 'author')}, {history.recent} recent
    </span>
  {/if}
</span>

<style>
  .hotspot {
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
  /* A long path loses its start, not its file name. */
  .path {
    direction: rtl;
    text-align: left;
  }
</style>
