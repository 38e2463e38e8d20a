<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    count?: number;
    open?: boolean;
    children: Snippet;
  }

  let { title, count, open = $bindable(false), children }: Props = $props();
</script>

<details bind:open>
  <summary class="row section-title">
    <ChevronRight />{title}
    {#if count !== undefined}<span class="count figures">{count}</span>{/if}
  </summary>
  {#if open}<div class="stack content">{@render children()}</div>{/if}
</details>

<style>
  summary {
    --gap: var(--space-1);
    min-height: calc(var(--control) - 4px);
    border-radius: var(--radius);
    cursor: pointer;
  }
  summary:hover {
    color: var(--text);
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] > summary > :global(svg) {
    rotate: 90deg;
  }
  .count {
    font-weight: 400;
  }
  .content {
    padding-top: var(--space-1);
  }
</style>
