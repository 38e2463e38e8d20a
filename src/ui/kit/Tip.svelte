<!-- A few words beside what was pressed. The next press, key or scroll takes them away. -->
<script lang="ts">
  import { tip } from '../state/tip.svelte';
  import Prose from './Prose.svelte';

  const MARGIN = 6;

  function place(box: HTMLElement, { left, top, bottom }: DOMRect): void {
    const fitsBelow = bottom + box.offsetHeight + 2 * MARGIN < innerHeight;
    box.style.top = `${fitsBelow ? bottom + MARGIN : Math.max(MARGIN, top - MARGIN - box.offsetHeight)}px`;
    box.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - box.offsetWidth - MARGIN))}px`;
  }

  function onkeydowncapture(event: KeyboardEvent): void {
    // This Escape is not for the dialog underneath.
    if (tip.current && event.key === 'Escape') event.stopPropagation();
    tip.close();
  }

  const close = () => tip.close();
</script>

<svelte:window {onkeydowncapture} onpointerdowncapture={close} onwheelcapture={close} onresize={close} />

<div aria-live="polite">
  {#if tip.current}
    {@const { title, paragraphs, beside } = tip.current}
    <div class="tip stack" role="note" aria-label={title} {@attach (box) => place(box, beside)}>
      <strong>{title}</strong>
      {#each paragraphs as text, index (index)}<p><Prose {text} /></p>{/each}
    </div>
  {/if}
</div>

<style>
  .tip {
    --gap: var(--space-1);
    position: fixed;
    z-index: 60;
    width: max-content;
    max-width: min(320px, 100vw - 12px);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
</style>
