<!-- Something that points at lines: it lights them on hover or focus, and goes to them when pressed. -->
<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import { atLines, atRange } from '../../engine/text/prose';
  import type { LineRange } from '../../engine/text/span';
  import { editor } from '../state/editor.svelte';

  interface Props {
    path: string;
    lines: readonly LineRange[];
    /** Makes it a whole row; without it, it is a link that names the lines. */
    children?: Snippet;
  }

  let { path, lines, children }: Props = $props();
  let lit = false;

  const name = $derived(
    lines.length === 1 && lines[0] ? atRange(lines[0]) : atLines(lines.map(([first]) => first)),
  );

  function light(): void {
    lit = true;
    editor.highlight({ path, lines });
  }

  function dim(): void {
    if (lit) editor.highlight(undefined);
    lit = false;
  }

  onDestroy(dim);
</script>

<button
  type="button"
  class={children ? 'whole' : 'text-link'}
  onpointerenter={light}
  onpointerleave={dim}
  onfocus={light}
  onblur={dim}
  onclick={() => lines[0] && editor.reveal(path, lines[0])}
>
  {#if children}{@render children()}{:else}{name}{/if}
</button>

<style>
  .whole {
    display: block;
    width: calc(100% + 2 * var(--space-2));
    margin-inline: calc(-1 * var(--space-2));
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  .whole:hover {
    background: var(--hover);
  }
</style>
