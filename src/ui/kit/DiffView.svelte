<!-- Two texts, compared: side by side where there is room, else in one column. -->
<script lang="ts">
  import type { Edit } from '../../engine/text/edits';
  import { unindented, type Run } from './coloured-runs';
  import ColouredRuns from './ColouredRuns.svelte';
  import { diffRows, rowsWithin, sideBySide, type DiffRow } from './diff-rows';
  import { keyboardScrollable } from './focus';
  import { indentOf } from './indents';

  interface Props {
    before: string;
    after: string;
    /** The edits that turn one into the other, if they are known. */
    edits?: readonly Edit[];
    /** The only lines to show. */
    within?: Parameters<typeof rowsWithin>[1];
    label?: string;
    /** The runs of colour in each line of the two texts. */
    runs?: Record<'before' | 'after', Run[][]>;
    /** Leaves out the lines that go. */
    isAfterOnly?: boolean;
    /** A CSS length, beyond which it scrolls. */
    maxHeight?: string;
  }

  const TWO_COLUMNS_FROM = 760;
  const ROWS_AT_A_TIME = 150;
  /** A character's width in pixels, and the part of a column that the deepest indentation may take. */
  const CHARACTER = 7.2;
  const INDENT_SHARE = 0.22;
  const SIGNS: Record<string, string> = { removed: '−', added: '+', shifted: '·' };

  let {
    before,
    after,
    edits,
    within,
    label = 'Before and after',
    runs,
    isAfterOnly,
    maxHeight,
  }: Props = $props();
  let width = $state(0);
  const split = $derived(!isAfterOnly && width >= TWO_COLUMNS_FROM);
  let limit = $state(ROWS_AT_A_TIME);
  const all = $derived(diffRows(before, after, edits));
  const rows = $derived(
    (within ? rowsWithin(all, within) : all).filter(({ kind }) => !isAfterOnly || kind !== 'removed'),
  );
  const shown = $derived(split ? sideBySide(rows.slice(0, limit)) : rows.slice(0, limit).map((row) => [row]));
  /** Deep code in a narrow column has its indentation squeezed, or a word would fill each line. */
  const space = $derived.by(() => {
    const texts = rows.slice(0, limit).map((row) => (row.before ?? row.after)?.text ?? '');
    const room = (INDENT_SHARE * (split ? width / 2 : width)) / CHARACTER;
    return Math.max(0.4, Math.min(1, room / Math.max(1, ...texts.map(indentOf))));
  });
</script>

{#snippet cells(row: DiffRow | undefined, side: 'before' | 'after')}
  {@const line = row?.[side] ?? row?.before}
  {@const kind = row?.kind ?? 'absent'}
  {@const { text = '' } = line ?? {}}
  {@const indent = indentOf(text)}
  {@const coloured = line && runs?.[row?.[side] ? side : 'before'][line.number - 1]}
  <span class="gutter {kind}">{line?.number}</span>
  <span class="sign {kind}" title={kind === 'shifted' ? 'Only its indentation changes' : undefined}>
    {SIGNS[kind]}
  </span>
  <span class="hanging {kind}" style:--indent={indent}>
    <span class="indent">{' '.repeat(indent)}</span><ColouredRuns runs={unindented(coloured ?? [{ text }])} />
  </span>
{/snippet}

<div
  class="diff"
  role="group"
  aria-label={label}
  {@attach keyboardScrollable}
  style:max-height={maxHeight}
  bind:offsetWidth={width}
>
  <div class="lines" class:split style:--space="{space}ch">
    {#if split}<span class="side">Before</span><span class="side">After</span>{/if}
    {#each shown as [left, right], index (index)}
      {#if left?.kind === 'gap'}
        <span class="gap" aria-hidden="true">⋯</span>
      {:else if split}
        {@render cells(left, 'before')}{@render cells(right, 'after')}
      {:else}
        {@render cells(left, 'after')}
      {/if}
    {:else}
      <span class="gap">No change</span>
    {/each}
    {#if rows.length > limit}
      <button class="gap" onclick={() => (limit *= 4)}>
        Show more ({rows.length - limit} lines are left)
      </button>
    {/if}
  </div>
</div>

<style>
  .diff {
    min-height: 0;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .lines {
    display: grid;
    grid-template-columns: max-content max-content minmax(0, 1fr);
    font: 0.75rem / 1.55 var(--font-code);
    tab-size: 4;
  }
  .split {
    grid-template-columns: repeat(2, max-content max-content minmax(0, 1fr));
  }
  .gutter {
    padding-left: var(--space-2);
    color: var(--text-muted);
    text-align: right;
    user-select: none;
  }
  .sign {
    padding-inline: 6px;
    user-select: none;
  }
  .hanging {
    padding-right: var(--space-1);
  }
  .indent {
    word-spacing: calc(var(--space) - 1ch);
  }
  .removed {
    background: var(--danger-soft);
  }
  .added {
    background: var(--good-soft);
  }
  .sign.removed {
    color: var(--danger);
  }
  .sign.added {
    color: var(--good);
  }
  .absent {
    background: var(--surface-sunken);
  }
  .side,
  .gap {
    padding: 2px var(--space-2);
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-family: var(--font-ui);
  }
  .gap {
    grid-column: 1 / -1;
  }
  .side {
    position: sticky;
    top: 0;
    grid-column: span 3;
    border-bottom: 1px solid var(--border);
    font-weight: 600;
  }
</style>
