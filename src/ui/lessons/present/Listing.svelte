<!-- Code to look at, with its line numbers. -->
<script lang="ts">
  import type { SourceFile } from '../../../engine/text/source';
  import type { LineRange } from '../../../engine/text/span';
  import type { Classification } from '../../../engine/verdict/model';
  import { indentOf } from '../../kit/indents';
  import ColouredLines from '../../kit/ColouredLines.svelte';

  interface Props {
    file: SourceFile;
    /** Without it, the whole text. */
    range?: LineRange;
    lit?: LineRange;
    tints?: Classification['tints'];
  }

  let { file, range, lit, tints }: Props = $props();

  /** Tab stops would move with the hanging indent. */
  const text = $derived(file.text.trimEnd().replaceAll('\t', '    '));
  const holds =
    (line: number) =>
    ([first, last]: LineRange) =>
      first <= line && line <= last;
</script>

<div class="listing">
  <ColouredLines file={{ ...file, text }} {range}>
    {#snippet row(number, code, runs)}
      <div
        class="line"
        class:lit={lit && holds(number)(lit)}
        class:essential={tints?.essential.some(holds(number))}
        class:accidental={tints?.accidental.some(holds(number))}
      >
        <span class="number muted" aria-hidden="true">{number}</span><span
          class="hanging grow"
          style:--indent={indentOf(runs.map((run) => run.text).join(''))}
        >
          {@render code(runs)}
        </span>
      </div>
    {/snippet}
  </ColouredLines>
</div>

<style>
  .listing {
    font-family: var(--font-code);
    line-height: 1.4;
  }
  .line {
    display: flex;
    border-left: 4px solid transparent;
    break-inside: avoid;
    print-color-adjust: exact;
  }
  .number {
    flex: none;
    width: 5ch;
    padding-right: 1.5ch;
    text-align: right;
    user-select: none;
  }
  @media screen and (max-width: 560px) {
    .hanging {
      --space: 0.6ch;
      word-spacing: -0.4ch;
    }
  }
  .lit {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .essential {
    border-color: var(--essential);
    background: var(--essential-soft);
  }
  .accidental {
    border-left: 4px dotted var(--accidental);
    background: var(--accidental-soft);
  }
</style>
