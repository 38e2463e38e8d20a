<script lang="ts">
  import type { Classification } from '../../../engine/classify/model';

  let { classification }: { classification: Classification } = $props();

  const accidental = $derived(Math.round(classification.accidentalShare * 100));
  const measured = $derived(Math.min(accidental, Math.round(classification.measuredShare * 100)));
  const basis = $derived.by(() => {
    if (measured === accidental) return 'measured';
    return measured === 0 ? 'estimated' : `${measured}% measured`;
  });
</script>

<div class="stack shares">
  <div class="bar" aria-hidden="true">
    {#if accidental < 100}<span class="essential" style:flex-grow={100 - accidental}></span>{/if}
    {#if accidental > 0}<span class="accidental" style:flex-grow={accidental}></span>{/if}
  </div>
  <p class="row small figures">
    <span class="grow" data-tone="essential">{100 - accidental}% essential</span>
    <span
      data-tone="accidental"
      title="A measured share was shown by rewriting a copy. The rest is an estimate."
    >
      {accidental}% accidental{#if accidental > 0}<span class="muted">{` · ${basis}`}</span>{/if}
    </span>
  </p>
</div>

<style>
  .shares {
    --gap: var(--space-1);
  }
  .bar {
    display: flex;
    gap: 2px;
    height: 8px;
  }
  .bar > span {
    border-radius: 2px;
  }
  .essential {
    background: var(--essential);
  }
  .accidental {
    background: repeating-linear-gradient(120deg, var(--accidental) 0 3px, var(--accidental-soft) 3px 5px);
  }
  [data-tone] {
    color: var(--tone);
    font-weight: 500;
  }
  .muted {
    font-weight: 400;
  }
</style>
