<!-- Above pasted code: the workspaces that came before it. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import type { Listing } from '../../workspace/storage/library';
  import Button from '../kit/Button.svelte';
  import { dialogs, layout } from '../state';
  import { openSaved } from './actions';
  import { saving } from './saving.svelte';
  import { nameBeforeLeaving } from './snippets';

  let listed = $state.raw<Listing[]>([]);
  const others = $derived(listed.filter(({ id, problem }) => id !== saving.openId && !problem));
  const shown = $derived(others.slice(0, layout.isNarrow ? 2 : 3));

  // Listing ends a save that is under way, so it waits for the save. The dialog may rename or delete.
  $effect(() => {
    void [saving.openId, dialogs.current];
    if (saving.state !== 'saving') void saving.library.list().then((rows) => (listed = rows));
  });

  function open(id: string): void {
    nameBeforeLeaving();
    void openSaved(id);
  }

  const showAll = () => dialogs.open(() => import('./WorkspacesDialog.svelte'), {});
</script>

{#if shown.length > 0}
  <nav class="row small" aria-label="Earlier work">
    <span class="label row muted"><History />Earlier</span>
    {#each shown as { id, name } (id)}
      <Button variant="ghost" title="Open “{name}”" onclick={() => open(id)}>
        <span class="truncate">{name}</span>
      </Button>
    {/each}
    {#if others.length > shown.length}
      <Button variant="ghost" class="rest" onclick={showAll}>{others.length - shown.length} more…</Button>
    {/if}
  </nav>
{/if}

<style>
  nav {
    --gap: 2px;
    flex: none;
    padding: 2px var(--space-2) 2px var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .label {
    --gap: var(--space-1);
    flex: none;
    margin-right: var(--space-1);
  }
  nav :global(.button:not(.rest)) {
    flex: 1 1 0;
    min-width: 0;
    max-width: max-content;
    color: var(--accent);
  }
</style>
