<!-- Makes the name of a technique, finding, metric or principle lead to its page in the Guide. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { openGuide } from './open';

  let { topic, children }: { topic: string; children: Snippet } = $props();
</script>

<button
  type="button"
  title="Read about it in the Guide"
  aria-haspopup="dialog"
  onclick={() => openGuide(topic)}
>
  {@render children()}
</button>

<style>
  button {
    text-decoration: underline dotted var(--border-strong);
    text-underline-offset: 3px;
  }
  button:hover {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
