<script lang="ts">
  import { VERDICTS } from '../kit/verdicts';
  import { WORST_FIRST } from './regions';
  import Swatch from './Swatch.svelte';
</script>

<ul class="row wrap small muted" aria-label="Key">
  {#each [...WORST_FIRST, undefined] as verdict (verdict ?? '')}
    <li class="row">
      <span class="sample"><Swatch {verdict} /></span>{verdict ? VERDICTS[verdict].label : 'No hotspot'}
    </li>
  {/each}
</ul>

<style>
  ul {
    --gap: 2px var(--space-3);
  }
  li {
    --gap: 5px;
  }
  .sample {
    display: flex;
    width: 13px;
    height: 13px;
    overflow: hidden;
    border-radius: 3px;
  }
</style>
