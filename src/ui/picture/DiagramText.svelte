<script lang="ts">
  import type { Box, Diagram } from '../../engine/picture/model';
  import type { Route } from '../../engine/picture/route';
  import { codeIn, kindOf, remarksOn } from './describe';

  let { diagram, route, onpress }: { diagram: Diagram; route?: Route; onpress: (box: Box) => void } =
    $props();
</script>

<ol aria-label="Diagram in words">
  {#each diagram.boxes as box, index (index)}
    <li style:--depth={Math.min(box.depth, 10)}>
      <button onclick={() => onpress(box)}>
        <span class="muted figures">{index + 1}.</span>
        {kindOf(box)}: <code>{codeIn(box)}</code>
        <span class="remarks muted small">
          {remarksOn(diagram, index)}
          {#if route?.boxes.has(index)}<strong>This input comes here.</strong>{/if}
        </span>
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    padding: var(--space-2) var(--space-3);
    overflow-wrap: anywhere;
  }
  li {
    padding: 2px 0 2px calc(var(--depth) * var(--space-3));
  }
  .remarks {
    display: block;
  }
</style>
