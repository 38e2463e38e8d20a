<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { counted } from '../../engine/text/prose';
  import { LOG_COMMAND, parseLog } from '../../workspace/history/log';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import { causeOf } from '../kit/cause';
  import { copyText } from '../kit/clipboard';
  import Dialog from '../kit/Dialog.svelte';
  import { notices, workspace } from '../state';
  import { useHistory } from './history';

  let { onclose }: { onclose: () => void } = $props();
  let log = $state('');
  let fault = $state<string>();

  const known = $derived(Object.keys(workspace.history ?? {}).length);

  function use(): void {
    try {
      if (useHistory(parseLog(log))) return onclose();
      fault =
        'That log names none of the files in this workspace. Run the command in the folder they come from.';
    } catch (error) {
      fault = causeOf(error);
    }
  }

  function forget(): void {
    const { id, history } = workspace;
    workspace.update({ history: undefined });
    notices.undoable('Removed the history.', () => workspace.id === id && workspace.update({ history }));
    onclose();
  }
</script>

<Dialog
  title="Git history"
  description="A hotspot in a file that changes often costs more, so history raises its rank. It never changes a verdict. Only the counts are kept, not names or messages."
  {onclose}
>
  <p>Run this in your project’s folder:</p>
  <div class="card row">
    <code class="grow">{LOG_COMMAND}</code>
    <Button icon={Copy} onclick={() => copyText(LOG_COMMAND, 'the command')}>Copy</Button>
  </div>
  <label class="stack">
    Paste what it prints
    <textarea class="field" rows="7" spellcheck="false" bind:value={log} oninput={() => (fault = undefined)}
    ></textarea>
  </label>
  {#if fault}<div role="alert"><Callout tone="danger"><p>{fault}</p></Callout></div>{/if}
  <p class="muted small">
    {#if known > 0}This workspace has the history of {counted(known, 'file')}; a new log replaces it.{/if}
    A folder that is opened with its <code>.git</code> brings its history by itself.
  </p>
  {#snippet footer()}
    {#if known > 0}<Button variant="ghost" onclick={forget}>Remove history</Button>{/if}
    <Button variant="primary" disabled={log.trim() === ''} onclick={use}>Use this history</Button>
  {/snippet}
</Dialog>

<style>
  label {
    --gap: var(--space-2);
  }
  .card code {
    background: none;
    user-select: all;
  }
  textarea {
    height: auto;
    padding: var(--space-2);
    font-family: var(--font-code);
    white-space: pre;
    resize: vertical;
  }
</style>
