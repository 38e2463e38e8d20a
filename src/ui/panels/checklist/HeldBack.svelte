<!-- Stands in for a sketch's code until the checklist is complete. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { remainingIn } from '../../../engine/errors/checklist/gate';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { explanation, workspace } from '../../state';
  import { showChecklistOf } from './held-back';
  import { wordingOf } from './wording';
  import Button from '../../kit/Button.svelte';
  import Callout from '../../kit/Callout.svelte';

  let { owner }: { owner: FunctionDetail } = $props();
  const { path, summary, checklist } = $derived(owner);
  const isInView = $derived(
    path === explanation.detail?.path && summary.key === explanation.detail.summary.key,
  );
</script>

<Callout tone="neutral" icon={Lock} title="The code shows once the checklist is complete">
  {#if workspace.selection.panel !== 'checklist'}
    <ul class="small" aria-label="Items that remain">
      {#each remainingIn(checklist.transformation) as item (item.id)}<li>{wordingOf(item)}</li>{/each}
    </ul>
    <Button onclick={() => showChecklistOf(owner)}>
      <span class="truncate">Open the checklist{isInView ? '' : ` of ${summary.name}`}</span>
    </Button>
  {/if}
</Callout>

<style>
  ul {
    margin-block: 2px var(--space-2);
    padding-left: 1.2em;
    list-style: disc;
  }
</style>
