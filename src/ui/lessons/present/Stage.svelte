<!-- A view that covers the page, and is all that is printed while it is open. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, onclose, children }: { label: string; onclose: () => void; children: Snippet } = $props();

  function show(stage: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    stage.showModal();
    stage.focus();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }
</script>

<dialog data-stage aria-label={label} tabindex="-1" {onclose} {@attach show}>{@render children()}</dialog>

<style>
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    border: 0;
    outline: none;
    background: var(--surface);
    color: inherit;
  }
  @media print {
    :global(body:has([data-stage]) > :not([data-stage])) {
      display: none;
    }
    :global(:root:root:has([data-stage])) {
      color-scheme: light;
    }
    dialog {
      position: absolute;
      inset: 0 0 auto;
      height: auto;
      overflow: visible;
    }
    dialog::backdrop {
      display: none;
    }
  }
</style>
