<!-- The share of the burden that can go, against the shares at which the verdict changes. -->
<script lang="ts">
  import type { Classification } from '../../../engine/verdict/model';
  import { ACCIDENTAL_FROM, MIXED_FROM } from '../../../engine/verdict/shares';

  let { classification }: { classification: Classification } = $props();

  const [mixedFrom, accidentalFrom] = [MIXED_FROM * 100, ACCIDENTAL_FROM * 100];
  /** Rounding must not carry a share over the mark of the next verdict. */
  const MOST = { ESSENTIAL: mixedFrom - 1, MIXED: accidentalFrom - 1, ACCIDENTAL: 100 };

  const { verdict, accidentalShare, measuredShare } = $derived(classification);
  const share = $derived(Math.min(MOST[verdict], Math.round(accidentalShare * 100)));
  const measured = $derived(Math.min(share, Math.round(measuredShare * 100)));
  const basis = $derived.by(() => {
    if (measured === share) return 'measured';
    if (measured === 0) return 'estimated';
    return 2 * measured > share ? 'mostly measured' : 'mostly estimated';
  });
</script>

<div class="shares small figures">
  <p class="row">
    <span
      class="grow"
      data-tone={share > 0 ? 'accidental' : 'neutral'}
      title="Rewriting a copy took away {measured}% of the burden. Anything beyond that is an estimate."
    >
      {share}% can go{#if share > 0}<span class="muted">{` · ${basis}`}</span>{/if}
    </span>
    <span data-tone="essential">{100 - share}% stays</span>
  </p>
  <div class="bar" aria-hidden="true"><span style:width="{share}%"></span></div>
  {#if share > 0}
    <p class="scale muted">
      <span style:left="{mixedFrom}%">Mixed<span class="visually-hidden"> from {mixedFrom}%.</span></span>
      <span style:left="{accidentalFrom}%">Accidental from {accidentalFrom}%: worth rewriting</span>
    </p>
  {/if}
</div>

<style>
  .bar {
    display: flex;
    height: 8px;
    margin-top: var(--space-1);
    overflow: hidden;
    border-radius: 2px;
    background: color-mix(in srgb, var(--essential) 45%, var(--essential-soft));
  }
  .bar > span {
    background: repeating-linear-gradient(120deg, var(--accidental) 0 3px, var(--accidental-soft) 3px 5px);
  }
  .scale {
    position: relative;
    height: 20px;
    font-size: 11px;
    white-space: nowrap;
  }
  .scale > span {
    position: absolute;
    top: 0;
    padding: 3px 0 0 4px;
    border-left: 1px solid var(--border-strong);
  }
  [data-tone] {
    color: var(--tone);
    font-weight: 500;
  }
  .muted {
    font-weight: 400;
  }
</style>
