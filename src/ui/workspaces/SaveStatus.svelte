<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { workspace } from '../state';
  import { exportWorkspace } from './export';
  import { NOT_SAVING, saving } from './saving.svelte';
</script>

<span class="row" data-save-state={saving.state}>
  {#if saving.state === 'saved'}
    <Check />Saved
  {:else if saving.state === 'saving'}
    Saving…
  {:else}
    <span class="row failing" title={NOT_SAVING[saving.state]}><CircleAlert />Not saving</span>
    <button type="button" class="text-link" onclick={() => exportWorkspace(workspace.current)}>
      Download a copy
    </button>
  {/if}
</span>

<style>
  span {
    --gap: var(--space-1);
    flex: none;
  }
  .failing {
    margin-right: var(--space-1);
    color: var(--danger);
    font-weight: 600;
  }
</style>
