<!-- What is left to do, then one line for all that was measured and one for all that does not apply. -->
<script lang="ts">
  import type { ChecklistItem } from '../../../engine/errors/model';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { counted } from '../../../engine/text/prose';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Item from './Item.svelte';
  import { isForUser } from './for-user';

  /** `showsMeasured` where what was measured is news. */
  let {
    detail,
    items,
    showsMeasured,
  }: { detail: FunctionDetail; items: ChecklistItem[]; showsMeasured?: boolean } = $props();

  const measured = $derived(items.filter(({ state }) => state === 'measured'));
  const others = $derived(items.filter(({ state }) => state === 'not-applicable'));
</script>

{#snippet list(shown: ChecklistItem[])}
  <ul>
    {#each shown as item (item.id)}<Item {detail} {item} />{/each}
  </ul>
{/snippet}

{#if items.some(isForUser)}{@render list(items.filter(isForUser))}{/if}
{#if measured.length > 0}
  <Disclosure
    title="{counted(measured.length, 'item was', 'items were')} checked for you"
    open={showsMeasured}
  >
    {@render list(measured)}
  </Disclosure>
{/if}
{#if others.length > 0}
  <Disclosure title="{counted(others.length, 'item does', 'items do')} not apply">
    {@render list(others)}
  </Disclosure>
{/if}
