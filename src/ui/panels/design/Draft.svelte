<!-- Asks for a finding's draft, and again whenever the code changes. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { DraftRequest } from '../../../engine/findings/model';
  import { causeOf } from '../../kit/cause';
  import { analysis, explanation, workspace } from '../../state';
  import Prose from '../../kit/Prose.svelte';
  import SketchCard from '../sketches/SketchCard.svelte';

  let { request }: { request: DraftRequest } = $props();
  const { path, key } = $derived(request);
  /** The function that it changes, which need not be the selected one. */
  const explaining = $derived(
    analysis.engine.explain({ path, key }, { notes: workspace.notes, draft: request }),
  );

  onMount(() => (explanation.drafts = [request, ...explanation.drafts]));
</script>

{#await Promise.all([analysis.engine.designDraft(request), explaining]) then [outcome, owner]}
  {#if outcome && 'edits' in outcome}
    <div class="draft"><SketchCard sketch={outcome} {owner} /></div>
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
