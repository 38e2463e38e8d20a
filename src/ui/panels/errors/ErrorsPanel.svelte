<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import type { ErrorRow } from '../../../engine/errors/model';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Callout from '../../kit/Callout.svelte';
  import EmptyState from '../../kit/EmptyState.svelte';
  import ErrorRows from './ErrorRows.svelte';
  import ProposalItem from './ProposalItem.svelte';
  import RoleSwitch from './RoleSwitch.svelte';

  let { detail }: { detail: FunctionDetail } = $props();

  const { rows, proposals } = $derived(detail.errors);
  const quiet = $derived(rows.filter(saysNothing));
  const telling = $derived(rows.filter((row) => !saysNothing(row)));
  const isCalm = $derived(![...rows, ...proposals].some(({ wantsAttention }) => wantsAttention));

  /** No level had a sign, no caller is known to respond, and the user has not touched it. */
  function saysNothing({ technique, gate, wantsAttention, steps }: ErrorRow): boolean {
    return (
      technique === 'expose' && gate === 'OPEN' && !wantsAttention && !steps.some(({ excuse }) => excuse)
    );
  }
</script>

{#snippet table(shown: ErrorRow[], label: string)}
  <table class="data-table" aria-label={label}>
    <thead>
      <tr>
        <th scope="col">Condition and reasoning</th>
        <th scope="col" class="technique">Technique</th>
        <th scope="col" class="gate">Safe?</th>
      </tr>
    </thead>
    {#each shown as row (row.id)}<ErrorRows {detail} {row} />{/each}
  </table>
{/snippet}

{#if rows.length === 0 && proposals.length === 0}
  <EmptyState
    icon={CircleCheck}
    title="Nothing to fix"
    text="It raises no error of its own, and handles none."
  />
{:else}
  {#if isCalm}
    <Callout tone="good" icon={CircleCheck} title="Nothing to fix">
      No error here shows a sign that it could go.
    </Callout>
  {/if}
  {#if telling.length > 0}{@render table(telling, 'Error conditions')}{/if}
  {#each proposals as proposal (proposal.id)}<ProposalItem {detail} {proposal} />{/each}
  {#if quiet.length > 0}
    <Disclosure title="Errors that just go to the caller" count={quiet.length}>
      {@render table(quiet, 'Errors that just go to the caller')}
    </Disclosure>
  {/if}
  <RoleSwitch review={detail.errors} />
{/if}

<style>
  table {
    table-layout: fixed;
  }
  th {
    padding-inline: 0;
  }
  .technique {
    width: 6.8em;
  }
  .gate {
    width: 3.8em;
  }
</style>
