<script lang="ts">
  import { SEVERITIES } from '../../engine/metrics/profiles';
  import type { RankedFunction } from '../../engine/metrics/rank';
  import { counted } from '../../engine/text/prose';
  import { SEVERITY_TONES } from '../kit/metric-labels';
  import VerdictBadge from '../kit/VerdictBadge.svelte';
  import { analysis } from '../state';
  import FunctionName from './FunctionName.svelte';

  let { ranked, rank, showPath }: { ranked: RankedFunction; rank: number; showPath: boolean } = $props();
  const { path, summary, history } = $derived(ranked);
  const verdict = $derived(analysis.verdictOf(path, summary));
  const worstFirst = $derived(
    summary.flags.toSorted((a, b) => SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity)),
  );
</script>

<span class="hotspot">
  <span class="rank muted small figures">{rank}</span>
  <span class="row">
    <span class="name grow"><FunctionName {summary} /></span>
    {#if verdict}<VerdictBadge {verdict} />{/if}
  </span>
  <span class="flags muted truncate">
    {#if summary.partlyParsed}<span>partly parsed</span>{/if}
    {#each worstFirst as flag (flag.metric)}
      <span data-tone={SEVERITY_TONES[flag.severity]}>{`${flag.label} `}</span>
    {/each}
  </span>
  {#if showPath}<span class="muted small truncate keep-end"><bdi>{path}:{summary.line}</bdi></span>{/if}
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
</style>
