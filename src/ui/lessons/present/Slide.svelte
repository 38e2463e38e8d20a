<script lang="ts">
  import type { LineRange } from '../../../engine/text/span';
  import type { Lesson, Step } from '../../../lessons/model';
  import { codeBefore } from '../../../lessons/slides';
  import { fileOf } from '../../../lessons/proofread';
  import { keyboardScrollable } from '../../kit/focus';
  import { startingPoint } from '../starting-point.svelte';
  import { fitContent } from './fit';
  import Listing from './Listing.svelte';
  import StepText from './StepText.svelte';

  let { lesson, step, revealed }: { lesson: Lesson; step: Step; revealed?: boolean } = $props();

  /** In lines: what fits well, what is worth showing for the sake of the function's neighbours, and one column. */
  const LONGEST = { fitting: 30, whole: 40, column: 34 };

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

<div class="slide" class:long={range[1] - range[0] >= LONGEST.column} class:wordsOnly={!original}>
  <div class="words" {@attach fitContent} {@attach keyboardScrollable}>
    <div class="stack">
      <h2>{step.title}</h2>
      <StepText {lesson} {step} {revealed} />
    </div>
  </div>
  <div
    class="code"
    role="group"
    aria-label="Code"
    hidden={!original}
    {@attach fitContent}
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
  .stack {
    gap: 0.8em;
  }
  .words {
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
  .fitted {
    margin-block: auto;
    font-size: clamp(12px, 162cqw / (var(--columns) + 7), 1em);
  }
  @media (orientation: landscape) {
    .long {
      grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
    }
    .long .fitted {
      columns: 2;
      font-size: clamp(12px, 90cqw / (var(--columns) + 7), 1em);
    }
  }
  .slide.wordsOnly {
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .code[hidden] {
    display: none;
  }
  @media (orientation: portrait) {
    .slide {
      grid-template: fit-content(50%) minmax(0, 1fr) / minmax(0, 1fr);
    }
  }
</style>
