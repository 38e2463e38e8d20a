<!-- What scrolls in the lesson pane, above the buttons that stay in reach. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { keyboardScrollable } from '../kit/focus';

  let { children, footer }: { children: Snippet; footer: Snippet } = $props();
</script>

<div class="body stack" {@attach keyboardScrollable}>{@render children()}</div>
<div class="footer row">{@render footer()}</div>

<style>
  .body {
    --gap: var(--space-3);
    position: relative;
    flex: 1;
    min-height: 0;
    padding: var(--space-3) var(--space-4) var(--space-4);
    overflow: hidden auto;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }
  .body > :global(*) {
    flex: none;
  }
  .body :global(label.stack) {
    --gap: 2px;
  }
  .body :global(textarea) {
    max-height: 16lh;
    field-sizing: content;
    resize: vertical;
  }
  .footer {
    flex: none;
    flex-wrap: wrap;
    justify-content: space-between;
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
