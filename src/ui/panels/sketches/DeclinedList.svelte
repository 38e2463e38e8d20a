<script lang="ts">
  import type { Declined } from '../../../engine/sketches/model';
  import GuideLink from '../../guide/GuideLink.svelte';
  import LinesLink from '../../kit/LinesLink.svelte';
  import Prose from '../../kit/Prose.svelte';

  /** With a `path`, each reason links to its lines. */
  let { declined, path }: { declined: Declined[]; path?: string } = $props();
</script>

<ul class="stack">
  {#each declined as { technique, title, reason, lines }, index (index)}
    <li>
      <p class="row">
        <span class="title grow"><GuideLink topic={technique}>{title}</GuideLink></span>
        {#if path && lines?.length}<span class="small"><LinesLink {path} {lines} /></span>{/if}
      </p>
      <p class="muted"><Prose text={reason} /></p>
    </li>
  {/each}
</ul>

<style>
  .title {
    font-weight: 500;
  }
</style>
