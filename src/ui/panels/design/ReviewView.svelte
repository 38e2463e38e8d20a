<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import type { DesignReview, Finding } from '../../../engine/findings/model';
  import { groupedBy } from '../../../engine/text/collections';
  import { workspace } from '../../state';
  import { restore, review } from './review.svelte';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Button from '../../kit/Button.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import EmptyState from '../../kit/EmptyState.svelte';
  import Prose from '../../kit/Prose.svelte';
  import FindingGroup from './FindingGroup.svelte';
  import PuritySection from './PuritySection.svelte';
  import Where from './Where.svelte';

  let { shown }: { shown: DesignReview } = $props();
  let showsAll = $state(false);

  const AT_FIRST = 5;
  const MOST_REJECTED = 30;

  const { scope, findings, nearby = [], rejectedTypes, globals, purity, coverage } = $derived(shown);
  const hidden = $derived(new Set(workspace.notes.dismissed));
  const dismissed = $derived([...findings, ...nearby].filter(({ key }) => hidden.has(key)));
  const byKind = (some: Finding[]): [string, [Finding, ...Finding[]]][] => [
    ...groupedBy(some, ({ id, key }) => (hidden.has(key) ? undefined : id)),
  ];
  const groups = $derived(byKind(findings));
  const nearbyGroups = $derived(byKind(nearby));
</script>

{#each showsAll ? groups : groups.slice(0, AT_FIRST) as [id, group] (id)}
  <FindingGroup findings={group} {globals} />
{:else}
  {#if coverage.read === 0}
    <EmptyState icon={Info} title="Not reviewed" text="Untangle has no design rules for this language." />
  {:else if nearbyGroups.length === 0}
    <EmptyState icon={CircleCheck} title="Nothing to fix" text="No design finding stands in this {scope}.">
      {#if scope === 'function'}<Button onclick={() => (review.scope = 'file')}>
          Look at the whole file
        </Button>{/if}
    </EmptyState>
  {/if}
{/each}
{#if !showsAll && groups.length > AT_FIRST}
  <div>
    <Button onclick={() => (showsAll = true)}>Show {groups.length - AT_FIRST} more that matter less</Button>
  </div>
{/if}

{#if nearbyGroups.length > 0}
  <p class="muted small">In this file as a whole</p>
  {#each nearbyGroups as [id, group] (id)}<FindingGroup findings={group} {globals} />{/each}
{/if}

{#if coverage.read > 0 && coverage.read < coverage.total}
  <p class="muted small">
    Imports and folders were checked across all {coverage.total.toLocaleString('en')} files. The {coverage.read}
    with the most hotspots were read line by line; open any other to review it under File.
  </p>
{/if}

{#if purity.length > 0}<PuritySection {purity} {scope} />{/if}

{#if rejectedTypes.length > 0}
  <Disclosure title="Types that would not earn their place" count={rejectedTypes.length}>
    <p class="muted small">They fail <GuideLink topic="type-test">the type test</GuideLink>.</p>
    <ul class="stack">
      {#each rejectedTypes.slice(0, MOST_REJECTED) as { reason, path, lines }, index (index)}
        <li><Prose text={reason} /> <Where {path} {lines} /></li>
      {/each}
    </ul>
  </Disclosure>
{/if}

{#if dismissed.length > 0}
  <Disclosure title="Dismissed" count={dismissed.length}>
    <ul class="stack">
      {#each dismissed as finding (finding.key)}
        <li class="dismissed row">
          <p class="grow muted"><strong>{finding.title}.</strong> <Prose text={finding.text} /></p>
          <Button onclick={() => restore(finding)}>Restore</Button>
        </li>
      {/each}
    </ul>
  </Disclosure>
{/if}

<style>
  .dismissed {
    align-items: start;
  }
  strong {
    font-weight: 600;
  }
</style>
