<script lang="ts">
  import type { Run } from './coloured-runs';
  import ColouredRuns from './ColouredRuns.svelte';
  import { colouredLines } from './colouring';
  import { keyboardScrollable } from './focus';

  /** With a `language` it is coloured. */
  let { code, label, language }: { code: string; label: string; language?: string } = $props();
  const text = $derived(code.trimEnd());
  const coloured = $derived(language ? colouredLines({ path: 'example', language, text }) : undefined);

  const joined = (lines: Run[][]): Run[] =>
    lines.flatMap((runs, index) => (index ? [{ text: '\n' }, ...runs] : runs));
</script>

<pre
  role="group"
  aria-label={label}
  {@attach keyboardScrollable}>{#await coloured}{text}{:then lines}<ColouredRuns
      runs={lines ? joined(lines) : [{ text }]}
    />{/await}</pre>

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
