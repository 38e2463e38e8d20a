<script lang="ts">
  import { percent, type Health } from '../../engine/report/health';
  import { counted } from '../../engine/text/prose';
  import { VERDICTS } from '../kit/verdicts';
  import { WORST_FIRST } from './regions';

  let { health }: { health: Health } = $props();
  const hotspots = $derived(health.hotspots.length);
</script>

<dl class="figures">
  <div class="card">
    <dt>Hotspots</dt>
    <dd class="value">{hotspots.toLocaleString('en')}</dd>
    <dd class="muted small">of {counted(health.functions, 'function')}</dd>
  </div>
  {#each WORST_FIRST as verdict (verdict)}
    {@const { label, tone, icon: Glyph } = VERDICTS[verdict]}
    <div class="card" data-tone={tone}>
      <dt class="row"><Glyph />{label}</dt>
      <dd class="value">{health.verdicts[verdict].toLocaleString('en')}</dd>
      <dd class="muted small">{percent(health.verdicts[verdict] / Math.max(1, hotspots))} of hotspots</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: var(--space-2);
  }
  .card {
    padding-block: var(--space-2);
  }
  dt {
    --gap: 5px;
    color: var(--tone, var(--text-muted));
    font-size: var(--text-small);
    font-weight: 600;
  }
  .value {
    font-size: 1.375rem;
    font-weight: 600;
    line-height: 1.3;
  }
  @container (width < 500px) {
    dl {
      grid-template-columns: repeat(2, 1fr);
    }
  }
</style>
