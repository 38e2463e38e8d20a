<!-- One stop for Tab; the arrow keys move the selection within it. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { RankedFunction } from '../../engine/survey/rank';
  import { analysis, editor, workspace } from '../state';
  import { inWords } from '../kit/metric-labels';
  import VirtualList from '../kit/VirtualList.svelte';
  import FunctionName from './FunctionName.svelte';
  import HotspotRow from './HotspotRow.svelte';

  let { label, rows, rowHeight }: { label: string; rows: RankedFunction[]; rowHeight: number } = $props();

  const current = $derived.by(() => {
    const { selected } = analysis;
    return rows.findIndex(({ summary }) => summary === selected);
  });

  /** A function that is selected by default sinks as a scan goes on, and must not drag the list from its top. */
  const isChosen = $derived(workspace.selection.functionKey !== undefined);

  async function move(event: KeyboardEvent & { currentTarget: Element }, from: number): Promise<void> {
    const targets: Record<string, number> = {
      ArrowUp: from - 1,
      ArrowDown: from + 1,
      Home: 0,
      End: rows.length - 1,
    };
    const row = rows[targets[event.key] ?? -1];
    if (!row) return;
    event.preventDefault();
    const list = event.currentTarget.closest('ul');
    editor.goTo(row.path, row.summary);
    await tick();
    list?.querySelector<HTMLElement>('[aria-current=true]')?.focus();
  }
</script>

<VirtualList
  items={rows}
  {rowHeight}
  {label}
  current={isChosen ? current : -1}
  keyOf={({ path, summary }) => `${path}\n${summary.key}`}
>
  {#snippet row(ranked, index, isTabStop)}
    {@const { path, summary } = ranked}
    <button
      aria-current={index === current}
      tabindex={isTabStop ? 0 : -1}
      title="{summary.qualifiedName} · {path}:{summary.line}"
      onclick={() => editor.goTo(path, summary)}
      onkeydown={(event) => move(event, index)}
    >
      {#if summary.hotspot}
        <HotspotRow {ranked} rank={index + 1} showPath={workspace.files.length > 1} />
      {:else}
        <span class="row">
          <span class="grow"><FunctionName {summary} /></span>
          <span class="muted small figures">
            {summary.partlyParsed
              ? 'partly parsed'
              : inWords(summary.flags[0]?.metric ?? 'cognitive', summary.metrics)}
          </span>
        </span>
      {/if}
    </button>
  {/snippet}
</VirtualList>

<style>
  button {
    display: block;
    width: calc(100% - 2 * var(--space-1));
    height: calc(100% - 1px);
    margin-inline: var(--space-1);
    padding-inline: var(--space-2);
    overflow: hidden;
    border-radius: var(--radius);
    outline-offset: -2px;
    white-space: nowrap;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--surface-raised);
    box-shadow: inset 0 0 0 1px var(--border-strong);
  }
</style>
