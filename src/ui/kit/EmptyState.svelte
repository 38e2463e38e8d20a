<script lang="ts">
  import type { Snippet } from 'svelte';
  import Prose from './Prose.svelte';
  import type { Icon } from './types';

  interface Props {
    title: string;
    text?: string;
    icon?: Icon;
    /** Buttons that lead on. */
    children?: Snippet;
  }

  let { title, text, icon: Glyph, children }: Props = $props();
</script>

<div class="empty">
  {#if Glyph}<span class="glyph"><Glyph /></span>{/if}
  <p class="title">{title}</p>
  {#if text}<p class="muted"><Prose {text} /></p>{/if}
  {#if children}<div class="actions row wrap">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: var(--space-1);
    max-width: 340px;
    margin-inline: auto;
    padding: var(--space-5) var(--space-4);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .glyph {
    display: flex;
    margin-bottom: var(--space-2);
    padding: 10px;
    border-radius: var(--radius-large);
    background: var(--hover);
    color: var(--text-muted);
    font-size: 16px;
  }
  .title {
    font-weight: 600;
  }
  .actions {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>
