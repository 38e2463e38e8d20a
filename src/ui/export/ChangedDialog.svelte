<script lang="ts">
  import FileArchive from '@lucide/svelte/icons/file-archive';
  import Save from '@lucide/svelte/icons/save';
  import { code, counted } from '../../engine/text/prose';
  import { isEdited } from '../../workspace/starting-text';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import { causeOf } from '../kit/cause';
  import Dialog from '../kit/Dialog.svelte';
  import Prose from '../kit/Prose.svelte';
  import { notices, workspace } from '../state';
  import { askForFolder, downloadZip, saveToFolder } from './changed';

  let { onclose }: { onclose: () => void } = $props();
  let causes = $state.raw<ReadonlyMap<string, string>>();
  let problem = $state<string>();
  let isBusy = $state(false);

  const changed = $derived(workspace.files.filter(isEdited));
  const opened = $derived(changed.filter(({ untitled }) => !untitled));
  const canSave = window.showDirectoryPicker !== undefined;

  async function attempt(action: () => unknown): Promise<void> {
    if (isBusy) return;
    [isBusy, problem] = [true, undefined];
    try {
      await action();
    } catch (error) {
      problem = `Nothing was written. ${causeOf(error)}`;
    }
    isBusy = false;
  }

  async function save(): Promise<void> {
    const files = opened;
    const folder = await askForFolder();
    if (!folder) return;
    causes = await saveToFolder(folder, files);
    const count = files.length - causes.size;
    const saved = count > 0 ? `Saved ${counted(count, 'file')} to ${code(folder.name)}.` : '';
    if (causes.size > 0)
      return void (problem = `${saved} ${counted(causes.size, 'file')} could not be saved.`);
    notices.show(saved);
    onclose();
  }
</script>

<Dialog title="Changed files" description="Each keeps its own encoding and line endings." {onclose}>
  {#if problem}<div role="alert"><Callout tone="warning"><Prose text={problem} /></Callout></div>{/if}
  <ul class="stack" aria-label="Changed files">
    {#each changed as { path, untitled } (path)}
      {@const cause = untitled ? 'Pasted code is in no folder, so only the zip has it.' : causes?.get(path)}
      <li>
        <span class="path">{path}</span>
        {#if cause}<p class="muted small"><Prose text={cause} /></p>{/if}
      </li>
    {/each}
  </ul>
  {#if opened.length > 0}
    <p class="muted">
      {#if canSave}
        Saving asks for the folder that you opened, and writes over these files in it. A file that has changed
        there since is left as it is.
      {:else}
        This browser cannot write to a folder, as Chrome and Edge on a computer can. Unpack the zip over the
        folder that you opened.
      {/if}
    </p>
  {/if}
  {#snippet footer()}
    <Button icon={FileArchive} onclick={() => attempt(() => downloadZip(changed))}>Download as a zip</Button>
    {#if canSave && opened.length > 0}
      <Button variant="primary" icon={Save} onclick={() => attempt(save)}>Save to the folder…</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  ul {
    --gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  .path {
    font-family: var(--font-code);
  }
</style>
