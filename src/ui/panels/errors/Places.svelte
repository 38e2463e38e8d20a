<!-- Evidence: a link to the lines in each function. -->
<script lang="ts">
  import type { Place } from '../../../engine/errors/model';
  import LinesLink from '../../kit/LinesLink.svelte';

  let { places }: { places: Place[] } = $props();

  const FIRST_SHOWN = 4;
  let showsAll = $state(false);
  const shown = $derived(showsAll ? places : places.slice(0, FIRST_SHOWN));
</script>

<ul class="row wrap small" aria-label="Evidence">
  {#each shown as { path, lines, within }, index (index)}
    <li title={path}><code class="muted">{within}</code> <LinesLink {path} lines={[lines]} /></li>
  {/each}
  {#if shown.length < places.length}
    <li>
      <button class="text-link" onclick={() => (showsAll = true)}>{places.length - shown.length} more</button>
    </li>
  {/if}
</ul>

<style>
  ul {
    --gap: 2px var(--space-3);
  }
</style>
