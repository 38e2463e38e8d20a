<!-- A verdict's fill. Each has a pattern as well as a colour. -->
<script lang="ts">
  import type { Verdict } from '../../engine/verdict/model';
  import { VERDICTS } from '../kit/verdicts';

  let { verdict, weight = 1 }: { verdict?: Verdict; weight?: number } = $props();
</script>

<span class="swatch" data-tone={verdict ? VERDICTS[verdict].tone : 'neutral'} style:flex-grow={weight}></span>

<style>
  .swatch {
    --ink: color-mix(in srgb, var(--tone) 22%, transparent);
    flex-basis: 0;
    align-self: stretch;
    background-color: color-mix(in oklab, var(--tone) 32%, var(--tone-soft));
  }
  [data-tone='neutral'] {
    background-color: var(--tone-soft);
  }
  [data-tone='accidental'] {
    background-image: repeating-linear-gradient(135deg, var(--ink) 0 1.5px, transparent 1.5px 6px);
  }
  [data-tone='mixed'] {
    background-image: radial-gradient(var(--ink) 1.2px, transparent 1.5px);
    background-size: 6px 6px;
  }
</style>
