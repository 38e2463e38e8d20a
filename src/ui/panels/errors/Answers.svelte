<script lang="ts">
  import type { Question } from '../../../engine/errors/model';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { holdFocus, takeBack } from './notes';
  import Prose from '../../kit/Prose.svelte';

  let { detail, answered }: { detail: FunctionDetail; answered: Question[] } = $props();
</script>

{#if answered.length > 0}
  <ul class="stack small" aria-label="Your answers">
    {#each answered as { id, text, answer } (id)}
      <li>
        <span class="muted"><Prose {text} /></span>
        {#if answer !== undefined}<strong>{answer ? 'Yes.' : 'No.'}</strong>{/if}
        <button
          class="text-link"
          onclick={(event) => {
            holdFocus(event);
            takeBack(detail, id);
          }}
        >
          Take back
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    --gap: var(--space-1);
    padding-left: var(--space-2);
    border-left: 2px solid var(--border);
  }
</style>
