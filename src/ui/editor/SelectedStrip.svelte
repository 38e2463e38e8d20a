<!-- Where one pane shows at a time, this keeps the verdict in sight of the code. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import VerdictBadge from '../kit/VerdictBadge.svelte';
  import { analysis, layout, workspace } from '../state';

  const { selected } = $derived(analysis);
  const verdict = $derived(selected && analysis.verdictOf(workspace.path ?? '', selected));
</script>

{#if selected}
  <button class="row" onclick={() => layout.showPanel('why')}>
    <code class="truncate">{selected.qualifiedName}</code>
    {#if verdict}<VerdictBadge {verdict} isInControl />{/if}
    <span class="onward row text-link">See why<ChevronRight /></span>
  </button>
{/if}

<style>
  button {
    flex: none;
    height: var(--bar);
    padding-inline: var(--space-4) var(--space-3);
    border-top: 1px solid var(--border);
  }
  .onward {
    --gap: 2px;
    flex: none;
    margin-left: auto;
  }
</style>
