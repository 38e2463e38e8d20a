<script lang="ts">
  import type { GlobalMap } from '../../../engine/findings/model';
  import { code, counted } from '../../../engine/text/prose';
  import { openPlans } from '../sketches/open';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Button from '../../kit/Button.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Prose from '../../kit/Prose.svelte';
  import CallGraph from './CallGraph.svelte';
  import Draft from './Draft.svelte';

  let { map }: { map: GlobalMap } = $props();

  const accesses = (count: number): string => counted(count, 'access', 'accesses');
  const first = $derived(map.steps[0] && map.users[map.steps[0].user]);
</script>

<CallGraph {map} />
<p class="muted small">
  {accesses(map.accesses)} now, on the dashed lines. Solid lines are calls.
  {#if map.isPartial}The graph goes on beyond what is shown, so the counts are a floor.{/if}
</p>

{#if first}
  <h4><GuideLink topic="reject-dependency">Reject the dependency</GuideLink>, from the bottom up</h4>
  <ol class="stack">
    {#each map.steps as { user, text, accessesLeft } (user)}
      <li>
        <Prose {text} />
        <p class="muted small">
          <Prose
            text="{accesses(accessesLeft)} left · {code(map.users[user]?.name ?? '')} can be tested alone"
          />
        </p>
      </li>
    {/each}
  </ol>
  {#if map.firstDraft}<Disclosure title="Draft of the first step">
      <Draft request={map.firstDraft} />
    </Disclosure>{/if}
  <div>
    <Button
      onclick={() =>
        openPlans([{ id: { path: first.path, key: first.key }, name: first.name, complaint: 'global' }])}
    >
      Plan a refactoring
    </Button>
  </div>
{:else}
  <p class="muted">Only entry points touch it, which is where the plan would end.</p>
{/if}

<style>
  ol {
    padding-left: 1.6em;
    list-style: decimal;
  }
</style>
