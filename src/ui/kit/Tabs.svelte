<!-- A row of tabs. The element with the id `panelId` shows the chosen one. -->
<script lang="ts" generics="Id extends string">
  interface Props {
    label: string;
    tabs: readonly { id: Id; label: string; count?: number }[];
    selected: Id;
    panelId: string;
    onselect: (id: Id) => void;
  }

  let { label, tabs, selected, panelId, onselect }: Props = $props();
  const buttons: HTMLElement[] = $state([]);

  function move(event: KeyboardEvent, from: number): void {
    const targets: Record<string, number> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const button = buttons[(target + tabs.length) % tabs.length];
    button?.focus();
    button?.click();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      bind:this={buttons[index]}
      role="tab"
      aria-selected={tab.id === selected}
      aria-controls={panelId}
      tabindex={tab.id === selected ? 0 : -1}
      onclick={() => onselect(tab.id)}
      onkeydown={(event) => move(event, index)}
    >
      {tab.label}
      {#if tab.count}<span class="count figures" aria-hidden="true">{tab.count}</span>{/if}
    </button>
  {/each}
</div>

<style>
  [role='tablist'] {
    display: flex;
    flex: none;
    height: var(--bar);
    padding-inline: var(--space-2);
    overflow: auto hidden;
    box-shadow: inset 0 -1px var(--border);
    scrollbar-width: none;
  }
  button {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 5px;
    padding-inline: var(--space-2);
    color: var(--text-muted);
    font-weight: 500;
    outline-offset: -3px;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: auto var(--space-2) 0;
    border-top: 2px solid var(--accent);
  }
  .count {
    min-width: 16px;
    padding-inline: 4px;
    border-radius: 8px;
    background: var(--hover);
    font-size: 11px;
    line-height: 16px;
    text-align: center;
  }
</style>
