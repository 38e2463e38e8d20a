<script lang="ts">
  import type { DesignScope } from '../../../engine/findings/model';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { review } from './review.svelte';
  import Fault from '../../kit/Fault.svelte';
  import ReviewView from './ReviewView.svelte';

  let { detail }: { detail: FunctionDetail } = $props();

  const SCOPES: [DesignScope, string][] = [
    ['function', 'Function'],
    ['file', 'File'],
    ['workspace', 'Workspace'],
  ];

  const path = $derived(detail.path);
  const key = $derived(detail.summary.key);
  const shown = $derived(review.of({ path, key }));

  $effect(() => review.follow({ path, key }));
</script>

<div class="scopes" role="group" aria-label="Scope">
  {#each SCOPES as [scope, label] (scope)}
    <button aria-pressed={review.scope === scope} onclick={() => (review.scope = scope)}>{label}</button>
  {/each}
</div>

{#if review.fault}
  <Fault title="The design could not be reviewed" error={review.fault} onretry={() => review.retry()} />
{:else if shown}
  {#key shown.scope}<ReviewView {shown} />{/key}
{:else}
  <p class="waiting muted" role="status">Reading the {review.scope}…</p>
{/if}

<style>
  .scopes {
    display: flex;
    padding: 2px;
    border-radius: calc(var(--radius) + 2px);
    background: var(--hover);
  }
  button {
    flex: 1;
    min-height: calc(var(--control) - 4px);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 500;
    text-align: center;
  }
  [aria-pressed='true'] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }
  /* A quick answer never shows it. */
  .waiting {
    animation: appear 0s 300ms backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
