<script lang="ts">
  import type { LineRange } from '../../../engine/text/span';
  import type { Lesson, Step } from '../../../lessons/model';
  import { codeBefore } from '../../../lessons/slides';
  import { fileOf } from '../../../lessons/proofread';
  import { keyboardScrollable } from '../../kit/focus';
  import { startingPoint } from '../starting-point.svelte';
  import Listing from './Listing.svelte';
  import StepText from './StepText.svelte';

  let { lesson, step, revealed }: { lesson: Lesson; step: Step; revealed?: boolean } = $props();

  /** In lines: what fits on a slide, and what is still worth scrolling for the sake of the function's neighbours. */
  const LONGEST = { fitting: 30, whole: 40 };

  const start = $derived(startingPoint(lesson, step));
  const original = $derived(fileOf(lesson, step));
  const text = $derived((revealed && step.solution) || codeBefore(lesson, step));
  /** What is known of lines holds only for the starting code. */
  const detail = $derived(text === original?.text ? start?.detail : undefined);
  const lines = $derived(text.trimEnd().split('\n'));
  const range: LineRange = $derived.by(() => {
    const { line = 1, endLine = lines.length } = detail?.summary ?? {};
    const isMostOfIt = 2 * (endLine - line) > lines.length;
    return lines.length > (isMostOfIt ? LONGEST.fitting : LONGEST.whole)
      ? [line, endLine]
      : [1, lines.length];
  });
  /** The step's lines, or else the heading of its function. */
  const lit: LineRange | undefined = $derived(
    detail && !revealed ? (step.lines ?? [detail.summary.line, detail.summary.line]) : undefined,
  );
  const widest = $derived(
    lines
      .slice(range[0] - 1, range[1])
      .reduce((most, line) => Math.max(most, line.replaceAll('\t', '    ').length), 0),
  );
</script>

<div class="slide">
  <div class="words stack" {@attach keyboardScrollable}>
    <h2>{step.title}</h2>
    <StepText {lesson} {step} {revealed} />
  </div>
  <div
    class="code"
    role="group"
    aria-label="Code"
    style:--rows={range[1] - range[0] + 1}
    style:--columns={widest}
    {@attach keyboardScrollable}
  >
    <div class="fitted">
      {#if original}<Listing
          file={{ ...original, text }}
          {range}
          {lit}
          tints={revealed && step.kind === 'predict' ? detail?.classification.tints : undefined}
        />{/if}
    </div>
  </div>
</div>

<style>
  .slide {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
  }
  .words {
    gap: 0.8em;
    padding: 1.4em;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 1.5em;
    line-height: 1.15;
    letter-spacing: -0.02em;
  }
  .code {
    container-type: size;
    display: grid;
    padding-block: 0.7em;
    overflow: auto;
    background: var(--surface-sunken);
  }
  /* As large as fits, but never too small for the back row: longer code scrolls. */
  .fitted {
    margin-block: auto;
    font-size: clamp(max(12px, 0.62em), min(70cqh / var(--rows), 162cqw / (var(--columns) + 7)), 1em);
  }
  @media (orientation: portrait) {
    .slide {
      grid-template: fit-content(50%) minmax(0, 1fr) / minmax(0, 1fr);
    }
  }
</style>
