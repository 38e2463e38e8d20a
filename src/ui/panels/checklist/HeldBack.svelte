<!-- Stands in for a sketch's code until the checklist is complete. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { remainingIn } from '../../../engine/errors/checklist/gate';
  import type { Checklist } from '../../../engine/errors/model';
  import Button from '../../kit/Button.svelte';
  import Callout from '../../kit/Callout.svelte';
  import { layout, workspace } from '../../state';

  let { checklist }: { checklist: Checklist } = $props();
</script>

<Callout tone="neutral" icon={Lock} title="The code shows once the checklist is complete">
  {#if workspace.selection.panel !== 'checklist'}
    <ul class="small" aria-label="Items that remain">
      {#each remainingIn(checklist.transformation) as { id, text } (id)}<li>{text}</li>{/each}
    </ul>
    <Button onclick={() => layout.showPanel('checklist')}>Open the checklist</Button>
  {/if}
</Callout>

<style>
  ul {
    margin-block: 2px var(--space-2);
    padding-left: 1.2em;
    list-style: disc;
  }
</style>
