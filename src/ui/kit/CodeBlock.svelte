<script lang="ts">
  import { keyboardScrollable } from './focus';

  let { code, label }: { code: string; label: string } = $props();
</script>

<pre role="group" aria-label={label} {@attach keyboardScrollable}>{code.trimEnd()}</pre>

<style>
  pre {
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    tab-size: 4;
  }
</style>
