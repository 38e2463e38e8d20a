<!-- Three panes side by side, or on a narrow screen one at a time. -->
<script lang="ts">
  import { innerWidth } from 'svelte/reactivity/window';
  import Boundary from '../kit/Boundary.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { analysis, layout, workspace } from '../state';
  import type { Pane } from '../state/layout.svelte';
  import CentrePane from './CentrePane.svelte';
  import LeftPane from './LeftPane.svelte';
  import { fitPanes, lessonWidths, type Widths } from './pane-widths';
  import RightPane from './RightPane.svelte';
  import Splitter from './Splitter.svelte';

  /** The widths during a drag. They are saved when it ends. */
  let dragged = $state.raw<Widths>();
  const total = $derived(innerWidth.current ?? 0);
  const widths = $derived(
    fitPanes(dragged ?? workspace.current.layout ?? (workspace.course && lessonWidths(total)), total),
  );

  const tabs = $derived<{ id: Pane; label: string; count?: number }[]>([
    workspace.course
      ? { id: 'functions', label: 'Lesson' }
      : { id: 'functions', label: 'Functions', count: analysis.hotspots.length },
    { id: 'code', label: 'Code' },
    { id: 'analysis', label: 'Analysis' },
  ]);

  const isHidden = (pane: Pane) => layout.isNarrow && layout.pane !== pane;

  function save(): void {
    if (dragged) workspace.update({ layout: widths });
    dragged = undefined;
  }
</script>

{#snippet splitter(side: keyof Widths, label: string)}
  {#if !layout.isNarrow}
    <Splitter
      {side}
      {label}
      {total}
      width={widths[side]}
      onresize={(width) => (dragged = { ...widths, [side]: width })}
      onfinish={save}
      onreset={() => workspace.update({ layout: undefined })}
    />
  {/if}
{/snippet}

<main id="panes" class:narrow={layout.isNarrow}>
  <div class="pane left" data-pane="functions" hidden={isHidden('functions')} style:width="{widths.left}px">
    <Boundary><LeftPane /></Boundary>
  </div>
  {@render splitter('left', 'Width of the function list')}
  <div class="pane grow" data-pane="code" hidden={isHidden('code')}>
    <Boundary><CentrePane /></Boundary>
  </div>
  {@render splitter('right', 'Width of the analysis')}
  <div class="pane" data-pane="analysis" hidden={isHidden('analysis')} style:width="{widths.right}px">
    <Boundary><RightPane /></Boundary>
  </div>
</main>
{#if layout.isNarrow}
  <nav aria-label="Panes">
    <Tabs label="Panes" {tabs} selected={layout.pane} panelId="panes" onselect={(id) => (layout.pane = id)} />
  </nav>
{/if}

<style>
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .pane:not([hidden]) {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .narrow .pane {
    flex: 1;
  }
  .left {
    background: var(--surface-sunken);
  }
  nav {
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  nav :global([role='tablist']) {
    box-shadow: none;
  }
  nav :global([role='tab']) {
    flex: 1;
  }
</style>
