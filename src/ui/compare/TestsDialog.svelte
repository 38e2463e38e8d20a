<!-- A pytest or Vitest file for the selected function. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Info from '@lucide/svelte/icons/info';
  import { untrack } from 'svelte';
  import { baseName } from '../../engine/text/paths';
  import { counted } from '../../engine/text/prose';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import { copyText } from '../kit/clipboard';
  import CodeBlock from '../kit/CodeBlock.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { download } from '../kit/download';
  import Prose from '../kit/Prose.svelte';
  import { analysis, workspace } from '../state';
  import { Job } from './job.svelte';
  import JobStatus from './JobStatus.svelte';
  import { runner } from './runner';
  import { yourChange } from './your-change.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const { path = '', language = '', text = '', untitled } = workspace.file ?? {};
  const { key = '', qualifiedName = '' } = analysis.selected ?? {};
  const change = yourChange.current?.after.key === key ? yourChange.current : undefined;
  let isFromStart = $state(change !== undefined);

  const job = new Job((options) =>
    change && isFromStart
      ? runner.tests(change.request.before, change.before.key, options)
      : runner.tests({ path, language, text }, key, options),
  );
  const tests = $derived(job.result && 'text' in job.result ? job.result : undefined);

  $effect(() => {
    void isFromStart;
    untrack(() => job.start());
    return () => job.stop();
  });
</script>

<Dialog
  title="Tests for {qualifiedName}"
  description="They record what the code does, right or wrong, so that they fail when a change alters it."
  {onclose}
>
  {#if change}
    <label class="row">
      <input type="checkbox" bind:checked={isFromStart} />Record what it did before your changes
    </label>
  {/if}
  <div role="status">
    <JobStatus {job} />
    {#if tests}
      {counted(tests.count, 'test')}. With {untitled ? 'your code saved as' : 'this file in the folder of'}
      <code>{baseName(path)}</code>{untitled ? ' and this file beside it' : ''}, run
      <code>{tests.command}</code>.
    {:else if job.result && 'reason' in job.result}
      <Callout tone="warning" icon={Info} title="No tests could be written">
        <Prose text={job.result.reason} />
      </Callout>
    {/if}
  </div>
  {#if tests}<CodeBlock code={tests.text} label="The tests" />{/if}
  {#snippet footer()}
    {#if tests}
      <Button icon={Copy} onclick={() => copyText(tests.text, 'the tests')}>Copy</Button>
      <Button
        variant="primary"
        icon={Download}
        onclick={() => download(tests.name, tests.text, 'text/plain')}
      >
        Download
      </Button>
    {:else if job.progress}
      <Button onclick={() => job.stop()}>Stop</Button>
    {:else}
      <Button onclick={() => job.start()}>Try again</Button>
    {/if}
  {/snippet}
</Dialog>
