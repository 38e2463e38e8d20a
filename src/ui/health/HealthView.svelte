<script lang="ts">
  import Code from '@lucide/svelte/icons/code';
  import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
  import { tick } from 'svelte';
  import { COST_OF_COMPLEXITY, healthOf } from '../../engine/report/health';
  import type { FunctionId } from '../../engine/text/source';
  import { analysis, editor, workspace } from '../state';
  import { overruled } from '../../engine/report/overruled';
  import { plotOf } from './plot';
  import { commonFolder, isWithin, regionOf, type Region } from './regions';
  import Button from '../kit/Button.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Prose from '../kit/Prose.svelte';
  import Breadcrumb from './Breadcrumb.svelte';
  import ChangePlot from './ChangePlot.svelte';
  import Figures from './Figures.svelte';
  import FunctionTable from './FunctionTable.svelte';
  import Legend from './Legend.svelte';
  import Treemap from './Treemap.svelte';

  let map = $state<HTMLElement>();

  const all = $derived(analysis.listed.map((survey) => overruled(survey, workspace.notes)));
  const scope = $derived(workspace.selection.healthScope ?? '');
  const surveys = $derived(all.filter(({ path }) => isWithin(scope, path)));
  const health = $derived(healthOf(surveys, workspace.profile, analysis.histories));
  const root = $derived(regionOf(surveys));
  const plot = $derived(plotOf(surveys, analysis.histories));

  const setScope = (path: string) => workspace.select({ healthScope: path || undefined });

  function open({ path, key }: FunctionId): void {
    const summary = analysis.surveys.get(path)?.functions.find((unit) => unit.key === key);
    if (summary) editor.goTo(path, summary);
    editor.openFile(path);
  }

  async function pick({ kind, path, functionKey = '' }: Region): Promise<void> {
    if (kind !== 'folder') return open({ path, key: functionKey });
    setScope(path);
    await tick();
    map?.querySelector('button')?.focus({ preventScroll: true });
  }
</script>

<section class="view" aria-label="Health overview">
  <div class="bar row">
    <h2 class="visually-hidden">Health overview</h2>
    <Breadcrumb name={workspace.current.name} base={commonFolder(all)} {scope} onscope={setScope} />
    <Button variant="ghost" icon={Code} onclick={() => workspace.select({ view: 'code' })}>
      Back to the code
    </Button>
  </div>
  <div class="page stack">
    {#if health.functions === 0}
      <EmptyState
        icon={LayoutDashboard}
        title={analysis.progress ? 'Reading the files…' : 'No functions to sum up'}
        text="The overview shows where complexity lies in a file or a whole folder, and where to start."
      />
    {:else}
      <Figures {health} />
      <section class="stack" aria-label="Where the lines are" bind:this={map}>
        <div class="row wrap heading">
          <h3>Where the lines are</h3>
          <Legend />
        </div>
        <Treemap {root} onpick={pick} />
        <p class="muted small">
          Area is lines of code in functions. Choose {root.kind === 'folder'
            ? 'a folder to look inside, or '
            : ''}a function to read it.
        </p>
      </section>
      <section class="stack" aria-label="In short">
        <h3>In short</h3>
        <ul>
          {#each health.overview as sentence (sentence)}<li><Prose text={sentence} /></li>{/each}
        </ul>
      </section>
      <FunctionTable
        title="Best targets"
        intro="What to fix first, in the order of the hotspot list."
        none="No hotspot here has a part that should go."
        rows={health.bestTargets}
        onopen={open}
      />
      {#if plot.points.length > 0}
        <section class="stack">
          <h3>Change against complexity</h3>
          <ChangePlot {plot} onopen={open} />
        </section>
      {/if}
      <FunctionTable
        title="Leave alone"
        intro="These are complex because their problem is. A rewrite would only move the difficulty."
        none="No hotspot here is essential."
        rows={health.leaveAlone}
        onopen={open}
      />
      <p class="muted"><Prose text={COST_OF_COMPLEXITY} /></p>
    {/if}
  </div>
</section>

<style>
  .view {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    container-type: inline-size;
  }
  .bar {
    flex: none;
    height: var(--bar);
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .page {
    --gap: var(--space-5);
    padding: var(--space-4) max(var(--space-4), 50% - 520px) var(--space-5);
    overflow: hidden auto;
  }
  .page :global(h3) {
    font-size: var(--text-large);
  }
  .heading {
    justify-content: space-between;
  }
  ul {
    padding-left: 1.2em;
    list-style: disc;
  }
  li::marker {
    color: var(--border-strong);
  }
</style>
