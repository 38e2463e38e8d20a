<!-- Both versions of a function, each with the way that one input took through it. -->
<script lang="ts">
  import type { Both } from '../../engine/compare/model';
  import type { SourceFile } from '../../engine/text/source';
  import Canvas from './Canvas.svelte';
  import { inFile } from './version';

  let { files, key, path }: { files: Both<SourceFile>; key: Both<string>; path: Both<number[]> } = $props();

  /** The route is all that matters here. */
  const NO_MARKS = { essential: [], accidental: [] };
</script>

<!-- It stands in a result that is read out, and is too long for that. -->
<div class="routes" aria-live="off">
  {#each ['before', 'after'] as const as side (side)}
    <div class="stack" role="group" aria-label="Its way {side}">
      <p class="section-title">{side === 'before' ? 'Before' : 'After'}</p>
      <Canvas
        version={{ ...inFile(files[side], key[side]), tints: NO_MARKS }}
        path={path[side]}
        maxHeight="340px"
      />
    </div>
  {/each}
</div>

<style>
  .routes {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr));
    gap: var(--space-2);
  }
</style>
