<!-- One box. Its outline tells its kind, and its border and corner sign tell its mark without colour. -->
<script lang="ts">
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import Repeat from '@lucide/svelte/icons/repeat';
  import { VERDICTS } from '../kit/verdicts';
  import { insetOf, ROW, type Shape } from './drawing';

  /** `isSigned` unless the box before it has said the same: a sign on every box would be noise. */
  let { shape, isSigned }: { shape: Shape; isSigned: boolean } = $props();

  const POINT = 8;
  const { box, rows, width, height } = $derived(shape);
  const { kind, keyword, mark, more } = $derived(box);
  const isRound = $derived(['start', 'exit', 'jump', 'end'].includes(kind));
  const Sign = $derived(kind === 'loop' ? Repeat : kind === 'folded' ? ChevronsUpDown : undefined);
  const Mark = $derived(mark && VERDICTS[mark === 'essential' ? 'ESSENTIAL' : 'ACCIDENTAL'].icon);
</script>

<g class="box {kind}" class:marked={mark} class:accidental={mark === 'accidental'} data-tone={mark}>
  {#if kind === 'decision'}
    <path
      class="outline"
      d="M0 {height / 2}L{POINT} 0H{width - POINT}L{width} {height / 2}L{width - POINT} {height}H{POINT}Z"
    />
  {:else}
    <rect class="outline" {width} {height} rx={isRound ? 12 : 4} />
  {/if}
  {#if Sign}<g class="sign" transform="translate(7 {height / 2 - 6.5})"><Sign size={13} /></g>{/if}
  {#each rows as row, index (index)}
    {@const lead = index === 0 && row.startsWith(keyword) ? keyword : ''}
    <text
      x={insetOf(box)}
      y={height / 2 + (index - (rows.length - 1) / 2) * ROW}
      class:more={more > 0 && index === rows.length - 1}
    >
      <tspan>{lead}</tspan>{row.slice(lead.length)}
    </text>
  {/each}
  {#if Mark && isSigned}
    <g class="mark" transform="translate({width - (kind === 'decision' || isRound ? 14 : 9)} -7)">
      <circle cx="5.5" cy="5.5" r="7" /><Mark size={11} />
    </g>
  {/if}
</g>

<style>
  .outline {
    fill: var(--surface-raised);
    stroke: var(--border-strong);
    stroke-linejoin: round;
  }
  :is(.decision, .loop, .exit, .jump) .outline {
    stroke: var(--text-muted);
  }
  .exit .outline {
    stroke-width: 2;
  }
  .marked .outline {
    fill: var(--tone-soft);
    stroke: var(--tone);
  }
  .marked:is(.work, .else) .outline {
    fill: color-mix(in srgb, var(--tone-soft) 45%, var(--surface-raised));
    stroke-opacity: 0.55;
  }
  .accidental .outline {
    stroke-dasharray: 4 2.5;
  }
  :is(.start, .end) .outline {
    fill: var(--text);
    stroke: none;
  }
  .folded .outline {
    filter: drop-shadow(3px 3px 0 var(--border-strong));
  }
  text {
    fill: var(--text);
    font: 12px var(--font-code);
    font-variant-ligatures: none;
    dominant-baseline: central;
    white-space: pre;
  }
  tspan {
    font-weight: 700;
  }
  .work text {
    fill: var(--text-muted);
  }
  .more {
    font-style: italic;
  }
  :is(.start, .end) text {
    fill: var(--surface);
  }
  .box :global(.lucide) {
    font-size: 10px;
  }
  .sign {
    color: var(--text);
  }
  .mark {
    color: var(--tone);
  }
  circle {
    fill: var(--surface-sunken);
  }
</style>
