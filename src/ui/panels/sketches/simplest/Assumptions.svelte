<!-- What the simplest form rests on. Unticking one finds the best form without it. -->
<script lang="ts">
  import { applyEdits } from '../../../../engine/text/edits';
  import { requestFor } from '../../../compare/rewrite';
  import WhereItMatters from '../../../compare/WhereItMatters.svelte';
  import Prose from '../../../kit/Prose.svelte';
  import type { SimplestSearch } from './search.svelte';

  let { search }: { search: SimplestSearch } = $props();

  const assumptions = $derived(
    [...new Set([...(search.found?.simplest?.assumes ?? []), ...search.refused])].sort(),
  );

  /** The step that first needs the assumption, by itself, so that no other assumption can take the blame. */
  function stepThatAssumes(assumption: string): ReturnType<typeof requestFor> {
    const { simplest, text = '' } = search.found ?? {};
    const at = simplest?.steps.findIndex(({ assumes }) => assumes.includes(assumption)) ?? -1;
    if (!simplest || at < 0) return undefined;
    const textAfter = (index: number): string => applyEdits(text, simplest.steps[index]?.edits ?? []);
    return requestFor([{ path: simplest.path, before: textAfter(at - 1), after: textAfter(at) }], search.key);
  }
</script>

{#if assumptions.length > 0}
  <fieldset class="stack">
    <legend class="section-title">It behaves the same if</legend>
    {#each assumptions as assumption (assumption)}
      {@const request = stepThatAssumes(assumption)}
      <label class="row">
        <input
          type="checkbox"
          checked={!search.refused.includes(assumption)}
          onchange={({ currentTarget }) => search.allow(assumption, currentTarget.checked)}
        />
        <span><Prose text={assumption} /></span>
      </label>
      {#if request}<WhereItMatters {request} />{/if}
    {/each}
    <p class="small muted">Untick what may not hold, to do without the steps that need it.</p>
  </fieldset>
{/if}

<style>
  fieldset {
    --gap: var(--space-1);
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 var(--space-1);
  }
  label {
    --gap: var(--space-2);
  }
</style>
