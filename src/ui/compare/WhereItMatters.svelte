<!-- Looks for an input that breaks what a rewrite assumes. -->
<script lang="ts">
  import type { CompareRequest } from '../../engine/compare/model';
  import { checkOf } from './checks';
  import CheckView from './CheckView.svelte';

  let { request: plain }: { request: CompareRequest } = $props();

  const request = $derived({ ...plain, triesOddValues: true });
  const check = $derived(checkOf(request));
</script>

<div class="stack">
  <button class="text-link small" onclick={() => (check.progress ? check.stop() : check.start())}>
    {check.progress ? 'Stop' : 'Show an input where this matters'}
  </button>
  <CheckView {request} />
</div>

<style>
  div {
    --gap: var(--space-1);
  }
  button {
    align-self: start;
    min-height: calc(var(--control) - 4px);
  }
</style>
