<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { onMount, tick } from 'svelte';
  import type { Listing } from '../../workspace/storage/library';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import FileButton from '../kit/FileButton.svelte';
  import { newWorkspace } from '../state/new-workspace';
  import { importFile, openSaved } from './actions';
  import { NOT_SAVING, saving } from './saving.svelte';
  import WorkspaceRow from './WorkspaceRow.svelte';

  /** `renaming` is the id of a workspace whose name is ready to be typed over. */
  let { renaming, onclose }: { renaming?: string; onclose: () => void } = $props();
  let listings = $state.raw<Listing[]>([]);

  /** Rows keep their places while the dialog is open, although a save makes one the latest. */
  async function refresh(): Promise<void> {
    await tick();
    const latest = await saving.library.list();
    const place = ({ id }: Listing): number => listings.findIndex((shown) => shown.id === id);
    listings = latest.sort((a, b) => place(a) - place(b));
  }

  async function open(id: string): Promise<void> {
    if (await openSaved(id)) onclose();
    else await refresh();
  }

  async function importPicked(file: File): Promise<void> {
    if (await importFile(file)) onclose();
  }

  function create(): void {
    saving.open(newWorkspace());
    onclose();
  }

  onMount(refresh);
</script>

<Dialog title="Workspaces" description="Saved in this browser, and nowhere else." {onclose}>
  {#if saving.state === 'full' || saving.state === 'blocked'}
    <Callout tone="danger">{NOT_SAVING[saving.state]}</Callout>
  {/if}
  <ul aria-label="Saved workspaces">
    {#each listings as listing (listing.id)}
      <WorkspaceRow {listing} bind:renaming onopen={open} onchanged={refresh} />
    {/each}
  </ul>
  {#snippet footer()}
    <FileButton icon={Upload} asksFor="Workspace file" onfile={importPicked}>Import…</FileButton>
    <Button variant="primary" icon={Plus} onclick={create}>New workspace</Button>
  {/snippet}
</Dialog>
