<!-- Code to look at, with its line numbers. -->
<script lang="ts">
  import type { Classification } from '../../../engine/classify/model';
  import type { LineRange } from '../../../engine/text/span';

  interface Props {
    text: string;
    /** Without it, the whole text. */
    range?: LineRange;
    lit?: LineRange;
    tints?: Classification['tints'];
  }

  let { text, range = [1, Infinity], lit, tints }: Props = $props();

  const lines = $derived(
    text
      .trimEnd()
      .split('\n')
      .slice(range[0] - 1, range[1]),
  );
  const holds =
    (line: number) =>
    ([first, last]: LineRange) =>
      first <= line && line <= last;
</script>

<div class="listing">
  {#each lines as line, index (index)}
    {@const number = range[0] + index}
    <div
      class="line"
      class:lit={lit && holds(number)(lit)}
      class:essential={tints?.essential.some(holds(number))}
      class:accidental={tints?.accidental.some(holds(number))}
    >
      <span class="number muted" aria-hidden="true">{number}</span><span class="code">{line}</span>
    </div>
  {/each}
</div>

<style>
  .listing {
    font-family: var(--font-code);
    line-height: 1.4;
    tab-size: 4;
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
  .code {
    min-width: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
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
