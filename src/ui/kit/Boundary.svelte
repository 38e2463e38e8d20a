<!-- Keeps a fault inside one part of the page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Fault from './Fault.svelte';

  let { children }: { children: Snippet } = $props();
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  {@render children()}
  {#snippet failed(error, reset)}
    <Fault title="This part of the page failed" {error} onretry={reset} />
  {/snippet}
</svelte:boundary>
