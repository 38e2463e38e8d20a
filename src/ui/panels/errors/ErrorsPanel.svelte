<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import Callout from '../../kit/Callout.svelte';
  import EmptyState from '../../kit/EmptyState.svelte';
  import ErrorRows from './ErrorRows.svelte';
  import ProposalItem from './ProposalItem.svelte';
  import RoleSwitch from './RoleSwitch.svelte';

  let { detail }: { detail: FunctionDetail } = $props();

  const { rows, proposals } = $derived(detail.errors);
  const isCalm = $derived(![...rows, ...proposals].some(({ wantsAttention }) => wantsAttention));
</script>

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
  {#if rows.length > 0}
    <table class="data-table" aria-label="Error conditions">
      <thead>
        <tr>
          <th scope="col">Condition and reasoning</th>
          <th scope="col" class="technique">Technique</th>
          <th scope="col" class="gate">Safe?</th>
        </tr>
      </thead>
      {#each rows as row (row.id)}<ErrorRows {detail} {row} />{/each}
    </table>
  {/if}
  {#each proposals as proposal (proposal.id)}<ProposalItem {detail} {proposal} />{/each}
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
