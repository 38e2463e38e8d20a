<script lang="ts">
  import { hasLeftItsStart } from '../../workspace/starting-text';
  import Fault from '../kit/Fault.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { loadWhy, PANELS } from '../panels';
  import { explanation, predictions, workspace } from '../state';
  import FunctionHeading from './FunctionHeading.svelte';
  import NothingToExplain from './NothingToExplain.svelte';

  const { assessment, detail } = $derived(explanation);
  const panel = $derived(PANELS.find(({ id }) => id === workspace.selection.panel) ?? PANELS[0]);
  const isSealed = $derived(
    assessment && predictions.awaits({ path: assessment.path, key: assessment.summary.key }),
  );
  const loadSealed = () => import('../lessons/SealedPanel.svelte');
  const loadChange = () => import('../compare/ChangeCard.svelte');
  const isEdited = $derived(workspace.file && hasLeftItsStart(workspace.file));
  const tabs = $derived(
    PANELS.map(({ id, label, count }) => ({
      id,
      label,
      count: detail && !isSealed ? count?.(detail) : undefined,
    })),
  );

  // The panel's code is fetched while the engine works, not after it.
  $effect(() => void panel.load().catch(() => undefined));
</script>

<Tabs
  label="Analysis"
  {tabs}
  selected={panel.id}
  panelId="panel"
  onselect={(id) => workspace.select({ panel: id })}
/>
<!-- A new function or panel starts at the top, with nothing left over from the last. -->
{#key `${panel.id} ${assessment?.path} ${assessment?.summary.key}`}
  <div
    id="panel"
    class="stack"
    role="tabpanel"
    tabindex="0"
    aria-label={panel.label}
    aria-busy={assessment && !explanation.isFresh}
  >
    {#if assessment}
      <FunctionHeading detail={assessment} />
      {#if isEdited && !isSealed}<Lazy load={loadChange} props={{}} />{/if}
      {#if isSealed}
        <Lazy load={loadSealed} props={{ detail: assessment }} />
      {:else if panel.id === 'why'}
        <Lazy load={loadWhy} props={{ detail: assessment }} />
      {:else if detail}
        <Lazy load={panel.load} props={{ detail }} />
      {:else}
        <p class="muted" role="status">Analysing…</p>
      {/if}
    {:else if explanation.fault}
      <Fault
        title="This function could not be explained"
        error={explanation.fault}
        onretry={() => explanation.refresh()}
      />
    {:else}
      <NothingToExplain />
    {/if}
  </div>
{/key}

<style>
  #panel {
    --gap: var(--space-4);
    position: relative;
    flex: 1;
    min-height: 0;
    padding: var(--space-3) var(--space-4) var(--space-5);
    overflow: hidden auto;
    outline-offset: -2px;
  }
  #panel > :global(*) {
    flex: none;
  }
</style>
