<script lang="ts">
  import Fault from '../kit/Fault.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { PANELS } from '../panels';
  import { explanation, predictions, workspace } from '../state';
  import FunctionHeading from './FunctionHeading.svelte';
  import NothingToExplain from './NothingToExplain.svelte';

  const detail = $derived(explanation.detail);
  const panel = $derived(PANELS.find(({ id }) => id === workspace.selection.panel) ?? PANELS[0]);
  const isSealed = $derived(detail && predictions.awaits({ path: detail.path, key: detail.summary.key }));
  const loadSealed = () => import('../lessons/SealedPanel.svelte');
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
{#key `${panel.id} ${detail?.path} ${detail?.summary.key}`}
  <div
    id="panel"
    class="stack"
    role="tabpanel"
    tabindex="0"
    aria-label={panel.label}
    aria-busy={detail && !explanation.isFresh}
  >
    {#if detail}
      <FunctionHeading {detail} />
      {#if isSealed}
        <Lazy load={loadSealed} props={{ detail }} />
      {:else}
        <Lazy load={panel.load} props={{ detail }} />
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
