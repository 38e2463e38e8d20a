<!-- The findings of one kind, with the remedy that they share. -->
<script lang="ts">
  import type { Finding, GlobalMap } from '../../../engine/findings/model';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Badge from '../../kit/Badge.svelte';
  import Prose from '../../kit/Prose.svelte';
  import FindingItem from './FindingItem.svelte';

  let { findings, globals }: { findings: [Finding, ...Finding[]]; globals: GlobalMap[] } = $props();
  let limit = $state(2);

  const STEP = 10;
  const [{ id, title, notWhen }] = $derived(findings);
  const shown = $derived(findings.slice(0, findings.length === limit + 1 ? undefined : limit));
  const remedies = $derived([...new Set(shown.map(({ remedy }) => remedy))].join(' '));
</script>

<article class="card stack" aria-label={title}>
  <div class="row">
    <h3><GuideLink topic={id}>{title}</GuideLink></h3>
    {#if findings.length > 1}<Badge>{findings.length}</Badge>{/if}
  </div>
  <ul class="stack">
    {#each shown as finding (finding.key)}
      <FindingItem {finding} map={globals.find(({ key }) => key === finding.key)} />
    {/each}
  </ul>
  {#if shown.length < findings.length}
    <p>
      <button class="text-link small" onclick={() => (limit += STEP)}>
        Show more ({findings.length - shown.length} left)
      </button>
    </p>
  {/if}
  <div class="advice stack small">
    <p><strong>Remedy.</strong> <Prose text={remedies} /></p>
    <p class="muted"><strong>When not to bother.</strong> <Prose text={notWhen} /></p>
  </div>
</article>

<style>
  article {
    overflow-wrap: anywhere;
  }
  ul {
    --gap: var(--space-3);
  }
  .advice {
    --gap: 2px;
    padding-top: var(--space-2);
    border-top: 1px solid var(--border);
  }
  strong {
    font-weight: 600;
  }
</style>
