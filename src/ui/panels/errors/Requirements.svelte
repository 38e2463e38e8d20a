<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import X from '@lucide/svelte/icons/x';
  import type { Requirement } from '../../../engine/errors/model';
  import Prose from '../../kit/Prose.svelte';

  let { requirements }: { requirements: Requirement[] } = $props();

  const LOOKS = {
    true: { Glyph: Check, tone: 'good', word: 'Yes' },
    false: { Glyph: X, tone: 'danger', word: 'No' },
    undefined: { Glyph: CircleDashed, tone: 'neutral', word: 'Open' },
  };
</script>

<ul class="small" aria-label="The three yeses">
  {#each requirements as { text, holds, basis } (text)}
    {@const { Glyph, tone, word } = LOOKS[`${holds}`]}
    <li>
      <span class="mark" data-tone={tone} role="img" aria-label={word}><Glyph /></span>
      <span>
        <Prose text="{text}." />
        {#if basis}<span class="muted"><Prose text={basis} /></span>{/if}
      </span>
    </li>
  {/each}
</ul>

<style>
  li {
    display: flex;
    gap: 6px;
  }
  .mark {
    display: flex;
    align-items: center;
    height: 1.5em;
    color: var(--tone);
  }
</style>
