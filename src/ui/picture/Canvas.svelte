<!-- Asks the engine for a function's diagram, lays it out, and ties it to the code. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Box, Diagram } from '../../engine/picture/model';
  import { boxAtLine, routeOf } from '../../engine/picture/route';
  import Fault from '../kit/Fault.svelte';
  import { analysis, editor, explanation } from '../state';
  import { inColumn } from './column';
  import DiagramText from './DiagramText.svelte';
  import DrawingView from './DrawingView.svelte';
  import type { Version } from './version';

  interface Props {
    version: Version;
    /** The lines that one input ran. */
    path?: readonly number[];
    form?: 'column' | 'flowchart' | 'words';
    maxHeight: string;
    /** Called when the user goes to the code. */
    onleave?: () => void;
  }

  let { version, path, form = 'column', maxHeight, onleave }: Props = $props();

  /** Left free for a scroll bar, so that one that comes or goes does not change the layout. */
  const SCROLL_BAR = 12;
  const WIDEST_COLUMN = 900;
  /** A flowchart of more boxes is slow to lay out, and seldom clear. */
  const MOST_CHARTED = 50;

  let scroller = $state<HTMLElement>();
  let width = $state(0);
  let diagram = $state.raw<Diagram>();
  let fault = $state.raw<unknown>();
  let opened = $state.raw<string[]>([]);
  let flowchart = $state.raw<typeof import('./flowchart')>();
  const { id, madeFor, file, tints } = $derived(version);
  /** The advice brings a new `version` of the same text, which must not be drawn again. */
  let asked = '';

  function ask(question: string): void {
    asked = question;
    analysis.engine.diagram(id, { file, tints, opened }).then(
      (answer) => question === asked && ([diagram, fault] = [answer, undefined]),
      (error: unknown) => question === asked && (fault = error),
    );
  }

  $effect(() => {
    const question = JSON.stringify([id, madeFor, tints, opened]);
    if (question !== asked && (file || explanation.isFresh)) ask(question);
  });

  // Should the library fail to arrive, the column serves.
  $effect(() => {
    if (form === 'flowchart')
      import('./flowchart').then((module) => (flowchart = module)).catch(() => undefined);
  });

  const chart = $derived(
    form === 'flowchart' && diagram && diagram.boxes.length <= MOST_CHARTED
      ? flowchart?.asFlowchart(diagram)
      : undefined,
  );
  const spread = $derived(chart && flowchart?.isClear(chart, width - SCROLL_BAR) ? chart : undefined);
  const drawing = $derived(
    spread ??
      (diagram && width > 0 ? inColumn(diagram, Math.min(WIDEST_COLUMN, width - SCROLL_BAR)) : undefined),
  );
  const route = $derived(diagram && path && routeOf(diagram, path));
  const current = $derived(
    diagram && !file && editor.cursorLine ? boxAtLine(diagram, editor.cursorLine) : undefined,
  );

  // Another step is read from its start.
  const otherText = $derived(file?.text);
  $effect(() => {
    void otherText;
    scroller?.scrollTo(0, 0);
  });

  // Only the picture scrolls to the cursor's box, never the panel around it.
  $effect(() => {
    const shape = drawing?.shapes.find(({ index }) => index === current);
    if (!shape || !scroller || form === 'words') return;
    const { scrollTop, clientHeight } = scroller;
    if (shape.y < scrollTop || shape.y + shape.height > scrollTop + clientHeight)
      scroller.scrollTop = shape.y - clientHeight / 3;
  });

  let isLighting = false;
  function onpoint(box: Box | undefined): void {
    const lit = box && !file ? { path: id.path, lines: [box.lines] } : undefined;
    if (lit || isLighting) editor.highlight(lit);
    isLighting = lit !== undefined;
  }
  onDestroy(() => onpoint(undefined));

  function onpress({ fold, lines }: Box): void {
    if (fold) opened = [...opened, fold];
    else if (!file) {
      editor.reveal(id.path, lines);
      onleave?.();
    }
  }
</script>

<div
  class="canvas"
  class:wide={form === 'flowchart'}
  style:max-height={maxHeight}
  aria-busy={!diagram && !fault}
  bind:this={scroller}
  bind:offsetWidth={width}
>
  {#if fault}
    <Fault title="This function could not be drawn" error={fault} onretry={() => ask(asked)} />
  {:else if diagram && form === 'words'}
    <DiagramText {diagram} {route} {onpress} />
  {:else if diagram && drawing}
    <DrawingView {diagram} {drawing} isFlowchart={Boolean(spread)} {current} {route} {onpoint} {onpress} />
  {/if}
</div>

<style>
  .canvas {
    min-height: 96px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
  }
  .wide > :global(svg) {
    margin-inline: auto;
  }
</style>
