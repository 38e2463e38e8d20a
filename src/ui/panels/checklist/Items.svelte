<!-- What is left to do, then what was measured, then one line for all that does not apply. -->
<script lang="ts">
  import type { ChecklistItem } from '../../../engine/errors/model';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { counted } from '../../../engine/text/prose';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Item from './Item.svelte';
  import { isForUser } from './for-user';

  let { detail, items }: { detail: FunctionDetail; items: ChecklistItem[] } = $props();

  const applying = $derived([
    ...items.filter(isForUser),
    ...items.filter(({ state }) => state === 'measured'),
  ]);
  const others = $derived(items.filter(({ state }) => state === 'not-applicable'));
</script>

{#snippet list(shown: ChecklistItem[])}
  <ul>
    {#each shown as item (item.id)}<Item {detail} {item} />{/each}
  </ul>
{/snippet}

{#if applying.length > 0}{@render list(applying)}{/if}
{#if others.length > 0}
  <Disclosure title="{counted(others.length, 'item does', 'items do')} not apply">
    {@render list(others)}
  </Disclosure>
{/if}
