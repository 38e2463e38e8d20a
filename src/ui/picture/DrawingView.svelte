<!-- One stop for Tab; the arrow keys move from box to box. -->
<script lang="ts">
  import type { Box, Diagram } from '../../engine/picture/model';
  import type { Route } from '../../engine/picture/route';
  import BoxShape from './BoxShape.svelte';
  import { codeIn, kindOf, remarksOn } from './describe';
  import { arrowAt, lineThrough, type Drawing } from './drawing';

  interface Props {
    diagram: Diagram;
    drawing: Drawing;
    isFlowchart: boolean;
    /** The box at the editor's cursor. */
    current?: number;
    route?: Route;
    onpoint: (box: Box | undefined) => void;
    onpress: (box: Box) => void;
  }

  let { diagram, drawing, isFlowchart, current, route, onpoint, onpress }: Props = $props();

  let focused = $state<number>();
  const stop = $derived(drawing.shapes.find(({ index }) => index === (focused ?? current))?.index ?? 0);
  /** A box that outlives a rewrite keeps its key, and is seen to move. */
  const keyed = $derived.by(() => {
    const seen: Record<string, number> = {};
    return drawing.shapes.map((shape) => {
      const name = `${shape.box.kind} ${codeIn(shape.box)}`;
      return { shape, key: `${name} ${(seen[name] = (seen[name] ?? 0) + 1)}` };
    });
  });
  const wires = $derived(
    drawing.wires
      .map((wire) => ({
        ...wire,
        isLit: route ? route.links.has(wire.link) : wire.link.from === (focused ?? current),
      }))
      .sort((a, b) => Number(a.isLit) - Number(b.isLit)),
  );

  function point(index: number | undefined): void {
    focused = index;
    onpoint(diagram.boxes[index ?? -1]);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: Element }, box: Box): void {
    const { key, currentTarget: from } = event;
    const all = [...(from.parentElement?.children ?? [])];
    const place = all.indexOf(from);
    const wanted = { ArrowDown: place + 1, ArrowUp: place - 1, Home: 0, End: all.length - 1 }[key];
    if (wanted === undefined && key !== 'Enter' && key !== ' ') return;
    event.preventDefault();
    const next = all[wanted ?? place - 1];
    // A fold that opens is gone, so the focus moves off it first.
    if ((wanted !== undefined || box.fold) && next instanceof SVGElement) next.focus();
    if (wanted === undefined) onpress(box);
  }
</script>

<svg width={drawing.width} height={drawing.height} role="group" aria-label="Diagram">
  {#key drawing}
    <g class="wires" aria-hidden="true">
      {#each drawing.frames as frame, index (index)}<rect class="frame" {...frame} rx="6" />{/each}
      {#each wires as { link, points, isLit }, index (index)}
        <g class="wire {link.kind}" class:lit={isLit}>
          <path class="line" d={lineThrough(points, isFlowchart ? 24 : undefined)} />
          <path class="arrow" d="M0 0L-6 -3.2V3.2Z" transform={arrowAt(points)} />
        </g>
      {/each}
      {#each wires as { label }, index (index)}
        {#if label}<text x={label.x} y={label.y} class:haloed={isFlowchart}>{label.text}</text>{/if}
      {/each}
    </g>
  {/key}
  <g>
    {#each keyed as { shape, key } (key)}
      {@const { index, box } = shape}
      {@const isOnRoute = route?.boxes.has(index)}
      <g
        class="place"
        class:on-route={isOnRoute}
        role="button"
        tabindex={index === stop ? 0 : -1}
        aria-label="Step {index + 1}. {kindOf(box)}: {codeIn(box)}. {remarksOn(diagram, index)}{isOnRoute
          ? ' This input comes here.'
          : ''}"
        aria-current={index === current || undefined}
        aria-expanded={box.fold ? false : undefined}
        style:translate="{shape.x}px {shape.y}px"
        onpointerenter={() => point(index)}
        onpointerleave={() => point(undefined)}
        onfocus={() => point(index)}
        onblur={() => point(undefined)}
        onclick={() => onpress(box)}
        onkeydown={(event) => onkeydown(event, box)}
      >
        <title>{codeIn(box)}</title>
        <rect class="ring" x="-3" y="-3" width={shape.width + 6} height={shape.height + 6} rx="8" />
        <BoxShape
          {shape}
          isSigned={['decision', 'loop'].includes(box.kind) || box.mark !== diagram.boxes[index - 1]?.mark}
        />
      </g>
    {/each}
  </g>
</svg>

<style>
  svg {
    display: block;
    flex: none;
    --wire: color-mix(in srgb, var(--text-muted) 72%, var(--surface-sunken));
  }
  .frame {
    fill: var(--text-muted);
    fill-opacity: 0.07;
  }
  .line {
    fill: none;
    stroke: var(--wire);
    stroke-width: 1.25;
  }
  .arrow {
    fill: var(--wire);
  }
  :is(.jump, .error, .calls) .line {
    stroke-dasharray: 2 3;
  }
  .error {
    --wire: var(--danger);
  }
  .lit {
    --wire: var(--accent);
  }
  .lit .line {
    stroke-width: 2;
  }
  text {
    fill: var(--text-muted);
    font-size: 10.5px;
    dominant-baseline: central;
  }
  .haloed {
    stroke: var(--surface-sunken);
    stroke-width: 6;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  .place {
    outline: none;
    cursor: pointer;
  }
  .ring {
    fill: transparent;
    stroke-width: 2;
  }
  :is([aria-current], .on-route, .place:hover) > .ring {
    fill: var(--accent-soft);
    stroke: var(--accent);
  }
  .place:focus-visible > .ring {
    stroke: var(--text);
    stroke-width: 3;
  }
  @media (prefers-reduced-motion: no-preference) {
    .place {
      transition: translate 350ms ease;
    }
    .place,
    .wires {
      animation: appear 450ms ease-in;
    }
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
