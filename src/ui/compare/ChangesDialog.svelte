<!-- All that has changed in the open file since its starting point. -->
<script lang="ts">
  import Flag from '@lucide/svelte/icons/flag';
  import { startingPointOf, startingTextOf } from '../../workspace/starting-text';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { notices, workspace } from '../state';
  import FileVersions from './FileVersions.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const { file } = $derived(workspace);

  function startHere(): void {
    if (!file) return;
    const { path, text, startingPoint } = file;
    workspace.updateFile(path, { startingPoint: text });
    notices.undoable('Changes are now measured from here.', () =>
      workspace.updateFile(path, { startingPoint }),
    );
    onclose();
  }
</script>

{#if file}
  {@const isOwnPoint = startingPointOf(file) !== startingTextOf(file)}
  <Dialog
    title="Your changes to {file.path}"
    description={isOwnPoint ? 'Since the starting point that was set.' : 'Since it was pasted or opened.'}
    size="large"
    {onclose}
  >
    <FileVersions before={{ ...file, text: startingPointOf(file) }} after={file} />
    {#snippet footer()}
      {#if isOwnPoint}
        <Button variant="ghost" onclick={() => workspace.updateFile(file.path, { startingPoint: undefined })}>
          Measure from when it was opened
        </Button>
      {/if}
      <Button icon={Flag} disabled={startingPointOf(file) === file.text} onclick={startHere}>
        Make this the starting point
      </Button>
    {/snippet}
  </Dialog>
{/if}
