<script lang="ts">
  import type { Run } from './coloured-runs';

  let { runs }: { runs: Run[] } = $props();
</script>

{#each runs as { text, kind }, index (index)}{#if kind}<span class={kind}>
      {text}
    </span>{:else}{text}{/if}{/each}

<style>
  .comment {
    color: var(--text-muted);
  }
  .keyword {
    color: var(--accent);
  }
  .number {
    color: var(--warning);
  }
  .string {
    color: var(--good);
  }
  .type {
    color: var(--mixed);
  }
</style>
