<script lang="ts">
  import CloudCheck from '@lucide/svelte/icons/cloud-check';
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import { layout } from '../state';
  import { offline } from './offline.svelte';

  offline.follow();
</script>

{#if offline.hasUpdate}
  <button
    class="text-link"
    title="A new version is ready. Your work is kept."
    onclick={() => offline.update()}
  >
    Reload to update
  </button>
{/if}
<button
  class="offline row"
  title="Keeps the page and the grammar of every language in this browser"
  disabled={offline.isFetching}
  onclick={() => offline.makeAvailable()}
>
  {#if offline.isComplete}<CloudCheck />{:else}<CloudDownload />{/if}
  <span class:visually-hidden={layout.isNarrow}>
    {offline.isComplete ? 'Available offline' : 'Make available offline'}
  </span>
</button>

<style>
  button {
    flex: none;
    align-self: stretch;
  }
  .offline {
    --gap: var(--space-1);
    position: relative;
    justify-content: center;
    min-width: 26px;
  }
  .offline:hover:enabled {
    color: var(--text);
  }
</style>
