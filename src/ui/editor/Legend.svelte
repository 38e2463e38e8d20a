<script lang="ts">
  import { tip } from '../state/tip.svelte';
  import { MARKS } from './meanings';
</script>

<div class="row" role="group" aria-label="Legend">
  {#each ['essential', 'accidental', 'effort'] as const as mark (mark)}
    <button
      class="row muted"
      onclick={({ currentTarget }) => tip.show(currentTarget.getBoundingClientRect(), MARKS[mark])}
    >
      {#if mark === 'effort'}<span class="cost">+1</span>{:else}<span class="swatch {mark}-line {mark}-bar"
        ></span>{/if}
      {mark}
    </button>
  {/each}
</div>

<style>
  div {
    --gap: var(--space-3);
    flex: none;
  }
  div > button {
    --gap: var(--space-1);
    min-height: 28px;
    cursor: help;
  }
  .swatch {
    width: 8px;
    height: 12px;
    background-position: left;
  }
</style>
