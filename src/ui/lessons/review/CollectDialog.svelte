<script lang="ts">
  import Button from '../../kit/Button.svelte';
  import Callout from '../../kit/Callout.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import { notices } from '../../state';
  import { collect, type Collected } from './collect';

  let { onclose }: { onclose: () => void } = $props();
  let text = $state('');
  let files = $state<FileList | null>();
  let outcome = $state.raw<Collected>();

  async function add(): Promise<void> {
    outcome = await collect(text, [...(files ?? [])]);
    if (outcome.faults.length > 0) return;
    notices.show(outcome.summary);
    onclose();
  }
</script>

<Dialog
  title="Collect answers"
  description="Paste any text that holds the learners’ links, such as the whole chat. A later link replaces an earlier one under the same name."
  {onclose}
>
  <textarea class="field" rows="6" aria-label="Links" bind:value={text}></textarea>
  <label class="row wrap">Or answer files <input type="file" accept=".json" multiple bind:files /></label>
  {#if outcome?.faults.length}
    <div role="alert">
      <Callout tone="warning" title={outcome.summary}>
        <ul>
          {#each outcome.faults as fault, index (index)}<li>{fault}</li>{/each}
        </ul>
      </Callout>
    </div>
  {/if}
  {#snippet footer()}<Button variant="primary" disabled={!text && !files?.length} onclick={add}>
      Add
    </Button>{/snippet}
</Dialog>
