<!-- The open file beside a second version of it, or a diff. -->
<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import { untrack } from 'svelte';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import { causeOf } from '../kit/cause';
  import Dialog from '../kit/Dialog.svelte';
  import Prose from '../kit/Prose.svelte';
  import { workspace } from '../state';
  import FileVersions from './FileVersions.svelte';
  import { adopt, readSecond, type Reading } from './two-versions';

  let { pasted, onclose }: { pasted: string; onclose: () => void } = $props();

  /** Milliseconds of quiet before the second version is read again. */
  const TYPING_PAUSE = 250;

  const { file } = $derived(workspace);
  let second = $state(untrack(() => pasted));
  let reading = $state.raw<Reading>();
  let field = $state<HTMLTextAreaElement>();
  const pairs = $derived(reading?.pairs ?? []);
  const isNew = $derived(pairs.some(({ after }) => workspace.fileAt(after.path)?.text !== after.text));

  $effect(() => {
    const [first, text] = [file, second];
    if (!first || !text.trim()) return void (reading = undefined);
    let isWanted = true;
    const timer = setTimeout(async () => {
      const read = await readSecond(first, text).catch((error: unknown) => ({
        pairs: [],
        note: causeOf(error),
      }));
      if (isWanted) reading = read;
    }, TYPING_PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  });

  // The dialog would give the focus to the first version, and a paste belongs in the second.
  $effect(() => void requestAnimationFrame(() => setTimeout(() => field?.focus())));

  function use(): void {
    adopt(pairs);
    onclose();
  }
</script>

<Dialog
  title="Two versions"
  description="Has someone rewritten your code? See whether their version is simpler, and whether it still does the same."
  size="large"
  {onclose}
>
  <div class="versions" class:short={reading}>
    <label class="first stack">
      <span class="section-title truncate">First version: {file?.path}</span>
      <textarea class="field" readonly wrap="off" value={file?.text}></textarea>
    </label>
    <label class="stack">
      <span class="section-title">Second version</span>
      <textarea
        bind:this={field}
        class="field"
        wrap="off"
        spellcheck="false"
        autocapitalize="off"
        placeholder="Paste the whole file, one function, or a diff."
        bind:value={second}></textarea>
    </label>
  </div>
  {#if reading?.note}
    <div role="alert">
      <Callout tone={pairs.length ? 'neutral' : 'warning'} icon={Info}><Prose text={reading.note} /></Callout>
    </div>
  {/if}
  {#each pairs as pair, index (index)}
    {#if pair.after.path !== file?.path || pairs.length > 1}<p class="section-title">
        {pair.after.path}
      </p>{/if}
    <FileVersions {...pair} />
  {/each}
  {#snippet footer()}
    <Button disabled={!isNew} onclick={use}>Use the second version</Button>
  {/snippet}
</Dialog>

<style>
  .versions {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }
  label {
    --gap: var(--space-1);
  }
  textarea {
    height: 52dvh;
    padding: var(--space-2);
    font-family: var(--font-code);
    resize: vertical;
    tab-size: 4;
  }
  .short textarea {
    height: 16dvh;
  }
  [readonly] {
    background: var(--surface-sunken);
  }
  @media (max-width: 660px) {
    .versions {
      grid-template-columns: minmax(0, 1fr);
    }
    .first {
      display: none;
    }
  }
</style>
