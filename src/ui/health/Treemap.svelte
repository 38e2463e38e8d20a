<script lang="ts">
  import { percent } from '../../engine/report/health';
  import { counted } from '../../engine/text/prose';
  import { WORST_FIRST, type Region } from './regions';
  import { moveFocus } from './roving';
  import Swatch from './Swatch.svelte';
  import { HEADING, tilesOf } from './tiles';

  let { root, onpick }: { root: Region; onpick: (region: Region) => void } = $props();
  let width = $state(0);
  let height = $state(0);

  const SMALLEST_LABEL = { width: 44, height: 20 };
  const tiles = $derived(tilesOf(root, width, height));

  function describe({ kind, name, path, lines, verdict, linesByVerdict }: Region): string {
    const size = counted(lines, 'line');
    if (kind === 'function' || kind === 'rest') {
      return `${name} in ${path}: ${size}, ${verdict?.toLowerCase() ?? 'no hotspot'}`;
    }
    const shares = WORST_FIRST.filter((each) => linesByVerdict[each] > 0).map(
      (each) => `${percent(linesByVerdict[each] / lines)} ${each.toLowerCase()}`,
    );
    return `${path}: ${[size, ...shares].join(', ')}`;
  }

  const calmLines = ({ lines, linesByVerdict }: Region): number =>
    WORST_FIRST.reduce((rest, verdict) => rest - linesByVerdict[verdict], lines);
</script>

<div
  class="map"
  role="group"
  aria-label="Treemap"
  style:--heading="{HEADING}px"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#each tiles as { region, group, ...box }, index (`${region.kind} ${region.path} ${region.functionKey}`)}
    <button
      type="button"
      class={group ? 'group' : 'tile'}
      style="left: {box.x}px; top: {box.y}px; width: {box.width}px; height: {box.height}px"
      tabindex={index === 0 ? 0 : -1}
      aria-label={describe(region)}
      title={describe(region)}
      onclick={() => onpick(region)}
      onkeydown={moveFocus}
    >
      {#if !group}
        {#each WORST_FIRST.filter((verdict) => region.linesByVerdict[verdict] > 0) as verdict (verdict)}
          <Swatch {verdict} weight={region.linesByVerdict[verdict]} />
        {/each}
        <Swatch weight={calmLines(region)} />
      {/if}
      {#if box.width >= SMALLEST_LABEL.width && box.height >= SMALLEST_LABEL.height}
        <span class="name truncate" class:strong={region.verdict} class:keep-end={region.name.includes('/')}>
          <bdi>{region.name}</bdi>
        </span>
      {/if}
    </button>
  {/each}
</div>

<style>
  .map {
    position: relative;
    height: clamp(240px, 46dvh, 480px);
    overflow: hidden;
  }
  button {
    position: absolute;
    display: flex;
    flex-direction: column-reverse;
    overflow: hidden;
    border-radius: 3px;
  }
  .group {
    border-radius: 5px;
    background: var(--surface);
    box-shadow: inset 0 0 0 1px var(--border-strong);
    color: var(--text-muted);
  }
  button:is(:hover, :focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: inherit;
    box-shadow: inset 0 0 0 2px var(--accent);
  }
  .name {
    position: absolute;
    inset: 0 5px auto;
    font-size: 11px;
    line-height: var(--heading);
  }
  .group .name,
  .strong {
    font-weight: 600;
  }
</style>
