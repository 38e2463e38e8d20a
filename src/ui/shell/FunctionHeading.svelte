<script lang="ts">
  import type { Assessment } from '../../engine/survey/model';
  import { atRange } from '../../engine/text/prose';
  import { editor, explanation } from '../state';

  let { detail }: { detail: Assessment } = $props();
  const { qualifiedName, line, endLine } = $derived(detail.summary);
</script>

<div class="heading row">
  <h2 class="truncate" title={qualifiedName}>{qualifiedName}</h2>
  <button class="place muted small figures" onclick={() => editor.reveal(detail.path, [line, endLine])}>
    {atRange([line, endLine])}
  </button>
  {#if !explanation.isFresh}<span class="updating muted small">Updating…</span>{/if}
</div>

<style>
  .heading {
    align-items: baseline;
    margin-bottom: calc(-1 * var(--space-2));
  }
  h2 {
    font: 600 0.875rem / 1.6 var(--font-code);
  }
  .place {
    flex: none;
  }
  .place:hover {
    text-decoration: underline;
  }
  /* It shows only when the wait is long enough to be noticed. */
  .updating {
    margin-left: auto;
    visibility: hidden;
    animation: appear 0s 600ms forwards;
  }
  @keyframes appear {
    to {
      visibility: visible;
    }
  }
</style>
