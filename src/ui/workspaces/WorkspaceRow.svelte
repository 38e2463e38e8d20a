<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import { counted } from '../../engine/text/prose';
  import type { Listing } from '../../workspace/storage/library';
  import Badge from '../kit/Badge.svelte';
  import Button from '../kit/Button.svelte';
  import { downloadRecord, duplicate, exportSaved, remove, rename } from './actions';
  import { saving } from './saving.svelte';

  interface Props {
    listing: Listing;
    /** The id of the workspace whose name is being typed. */
    renaming: string | undefined;
    onopen: (id: string) => void;
    onchanged: () => void;
  }

  let { listing, renaming = $bindable(), onopen, onchanged }: Props = $props();
  let renameButton = $state<HTMLButtonElement>();

  const { id, name, fileCount = 0, savedAt, problem } = $derived(listing);
  const isRenaming = $derived(renaming === id);
  const when = $derived(
    savedAt === undefined
      ? 'not saved'
      : `saved ${new Date(savedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}`,
  );

  function finishRenaming({ value }: HTMLInputElement): void {
    const isNew = isRenaming && value.trim() !== '' && value.trim() !== name;
    if (isRenaming) renaming = undefined;
    if (isNew) void rename(id, value.trim()).then(onchanged);
  }

  async function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): Promise<void> {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Escape would close the dialog, and Enter would press the button that takes the focus.
    event.stopPropagation();
    event.preventDefault();
    if (event.key === 'Enter') finishRenaming(event.currentTarget);
    renaming = undefined;
    await tick();
    renameButton?.focus();
  }

  /** The dialog places the focus in its first frame; this comes after. */
  function takeFocus(input: HTMLInputElement): void {
    requestAnimationFrame(() => {
      input.focus();
      input.select();
    });
  }
</script>

<li class="row">
  {#if problem}
    <div class="about grow">
      <span class="row">
        <strong class="truncate">{name}</strong>
        <Badge tone="danger">{problem.kind === 'newer' ? 'Newer version' : 'Damaged'}</Badge>
      </span>
      <span class="muted small">{problem.message}</span>
    </div>
    <Button variant="ghost" icon={Download} label="Download {name}" onclick={() => downloadRecord(listing)} />
  {:else if isRenaming}
    <div class="about grow">
      <input
        class="field"
        aria-label="Workspace name"
        maxlength="120"
        value={name}
        onblur={(event) => finishRenaming(event.currentTarget)}
        {onkeydown}
        {@attach takeFocus}
      />
    </div>
  {:else}
    <button type="button" class="about grow" onclick={() => onopen(id)}>
      <span class="row">
        <strong class="truncate">{name}</strong>
        {#if id === saving.openId}<Badge tone="accent">Open</Badge>{/if}
      </span>
      <span class="muted small">{counted(fileCount, 'file')} · {when}</span>
    </button>
    <Button
      variant="ghost"
      icon={Pencil}
      label="Rename {name}"
      bind:element={renameButton}
      onclick={() => (renaming = id)}
    />
    <Button
      variant="ghost"
      icon={Copy}
      label="Duplicate {name}"
      onclick={() => duplicate(id).then(onchanged)}
    />
    <Button variant="ghost" icon={Download} label="Export {name}" onclick={() => exportSaved(id)} />
  {/if}
  <Button
    variant="ghost"
    icon={Trash}
    label="Delete {name}"
    onclick={() => remove(listing, onchanged).then(onchanged)}
  />
</li>

<style>
  li {
    --gap: 2px;
    margin-inline: calc(-1 * var(--space-2));
    padding-block: 2px;
  }
  li > :global(.button.square) {
    width: min(var(--control), 36px);
  }
  li:not(:last-child) {
    border-bottom: 1px solid var(--border);
  }
  .about {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    min-height: 50px;
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  button.about:hover {
    background: var(--hover);
  }
  strong {
    font-weight: 600;
  }
</style>
