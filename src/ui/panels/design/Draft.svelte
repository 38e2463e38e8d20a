<!-- Asks for a finding's draft, and again whenever the code changes. -->
<script lang="ts">
  import type { DraftRequest } from '../../../engine/design/model';
  import { causeOf } from '../../kit/cause';
  import Prose from '../../kit/Prose.svelte';
  import { analysis } from '../../state';
  import SketchCard from '../sketches/SketchCard.svelte';

  let { request }: { request: DraftRequest } = $props();
</script>

{#await analysis.engine.designDraft(request) then outcome}
  {#if outcome && 'edits' in outcome}
    <div class="draft"><SketchCard sketch={outcome} /></div>
  {:else}
    <p class="muted"><Prose text={outcome?.reason ?? 'No draft can be made of this code as it stands.'} /></p>
  {/if}
{:catch error}
  <p class="muted">The draft could not be made. {causeOf(error)}</p>
{/await}

<style>
  /* It stands in a card already. */
  .draft > :global(.card) {
    padding: 0;
    border: 0;
  }
</style>
