<!-- The whole window takes dropped files. Listeners capture, so that the editor never sees them. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { take } from './take';

  /** Entering a child comes before leaving its parent, so the window is left when this is back at zero. */
  let depth = $state(0);

  function forFiles(handle: (transfer: DataTransfer) => void): (event: DragEvent) => void {
    return (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event.dataTransfer);
    };
  }

  function drop({ items }: DataTransfer): void {
    depth = 0;
    // The items can only be read during the event.
    void take([...items].flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []));
  }
</script>

<svelte:window
  ondragentercapture={forFiles(() => depth++)}
  ondragleavecapture={forFiles(() => (depth = Math.max(0, depth - 1)))}
  ondragovercapture={forFiles((transfer) => (transfer.dropEffect = 'copy'))}
  ondropcapture={forFiles(drop)}
/>

{#if depth > 0}
  <div class="zone stack">
    <FolderOpen />
    <strong>Drop files, folders or a zip</strong>
    <span class="muted">They are read here, and never leave your browser.</span>
  </div>
{/if}

<style>
  .zone {
    --gap: var(--space-2);
    position: fixed;
    inset: var(--space-2);
    z-index: 100;
    align-items: center;
    justify-content: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-soft) 96%, transparent);
    font-size: var(--text-large);
    pointer-events: none;
  }
  .zone > :global(svg) {
    color: var(--accent);
    font-size: 2rem;
  }
</style>
