<!-- A global, the functions that touch it, and their callers. -->
<script lang="ts">
  import type { GlobalMap, GlobalUser } from '../../../engine/findings/model';
  import { layOut, ROW_HEIGHT, type Spot } from './graph-layout';
  import PlaceLink from './PlaceLink.svelte';

  let { map }: { map: GlobalMap } = $props();

  const { spots, global } = $derived(layOut(map.users));
  const height = $derived(global.y + ROW_HEIGHT / 2);

  /** A line that skips rows swings out to the `side`, so that it is not lost behind the boxes between. */
  function curve(from: Spot = global, to: Spot = global, side = 0): string {
    const middle = (from.y + to.y) / 2;
    const [out, back] = Math.abs(to.y - from.y) > ROW_HEIGHT ? [side, side] : [from.x, to.x];
    return `M${from.x} ${from.y}C${out} ${middle} ${back} ${middle} ${to.x} ${to.y}`;
  }

  function roleOf({ reads, writes, isEntry }: GlobalUser): string {
    const roles = [isEntry && 'entry', reads > 0 && `reads ${reads}`, writes > 0 && `writes ${writes}`];
    return roles.filter(Boolean).join(' · ') || 'passes on';
  }
</script>

<div class="graph" role="group" aria-label="Call graph of {map.name}" style:height="{height}px">
  <svg viewBox="0 0 100 {height}" preserveAspectRatio="none" aria-hidden="true">
    {#each map.users as { calls, reads, writes }, index (index)}
      {#each calls as callee (callee)}<path d={curve(spots[index], spots[callee], 96)} />{/each}
      {#if reads + writes > 0}<path
          class="access"
          class:write={writes > 0}
          d={curve(spots[index], global, (spots[index] ?? global).x > 50 ? 106 : -6)}
        />{/if}
    {/each}
  </svg>
  {#each [...map.users.entries()].reverse() as [index, user] (index)}
    {@const { x, y, width } = spots[index] ?? global}
    <div class="box small" style:left="{x}%" style:top="{y}px" style:max-width="{width}%">
      <PlaceLink place={user} />
      <span class="muted truncate">{roleOf(user)}</span>
    </div>
  {/each}
  <code
    class="box global truncate"
    style:left="{global.x}%"
    style:top="{global.y}px"
    style:max-width="{global.width}%"
  >
    {map.name}
  </code>
</div>

<style>
  .graph {
    position: relative;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  svg {
    width: 100%;
    height: 100%;
  }
  path {
    fill: none;
    stroke: var(--text-muted);
    vector-effect: non-scaling-stroke;
  }
  .access {
    stroke: var(--accidental);
    stroke-dasharray: 4 3;
  }
  .write {
    stroke-width: 2;
  }
  .box {
    position: absolute;
    display: grid;
    width: max-content;
    padding: 2px var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    line-height: 1.3;
    text-align: center;
    translate: -50% -50%;
  }
  .box > :global(button) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .global {
    display: block;
    padding: var(--space-1) var(--space-3);
    border-color: var(--accidental);
    border-radius: 99px;
    background: var(--accidental-soft);
    color: var(--accidental);
    font-weight: 600;
  }
</style>
