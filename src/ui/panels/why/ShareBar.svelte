<!-- The cognitive points that can go, among all. -->
<script lang="ts">
  import type { Classification } from '../../../engine/verdict/model';
  import { basisText, shareText } from '../../../engine/verdict/share';

  let { classification }: { classification: Classification } = $props();

  const { accidentalShare, isSimple } = $derived(classification);
  const share = $derived(shareText(classification));
  const basis = $derived(basisText(classification));
</script>

{#if share && (accidentalShare > 0 || !isSimple)}
  <div class="shares small figures">
    <p data-tone={accidentalShare > 0 ? 'accidental' : 'neutral'}>
      {share}{#if basis}<span class="muted">{` · ${basis}`}</span>{/if}
    </p>
    {#if accidentalShare > 0}
      <div class="bar" aria-hidden="true"><span style:width="{100 * accidentalShare}%"></span></div>
    {/if}
  </div>
{/if}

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
  [data-tone] {
    color: var(--tone);
    font-weight: 500;
  }
  .muted {
    font-weight: 400;
  }
</style>
