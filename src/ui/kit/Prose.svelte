<!-- A sentence from the engine: `backticks` become code, and all else stays text. -->
<script lang="ts">
  let { text }: { text: string } = $props();
  const parts = $derived(text.split(/`([^`]+)`/));
</script>

{#each parts as part, index (index)}{#if index % 2}<code class:short={part.length <= 16}>
      {part}
    </code>{:else}{part}{/if}{/each}

<style>
  code {
    padding: 0.5px 3px;
    border-radius: 4px;
    background: color-mix(in srgb, var(--text) 7%, transparent);
    color: var(--text);
    overflow-wrap: anywhere;
    box-decoration-break: clone;
  }
  .short {
    white-space: nowrap;
  }
</style>
