<!-- Why each earlier level was turned down. -->
<script lang="ts">
  import { ERROR_LEVELS, OVERRULINGS } from '../../../engine/errors/guide';
  import type { Step } from '../../../engine/errors/model';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Badge from '../../kit/Badge.svelte';
  import Prose from '../../kit/Prose.svelte';
  import Places from './Places.svelte';
  import Requirements from './Requirements.svelte';

  let { steps }: { steps: Step[] } = $props();

  function labelOf({ outcome, overruledBy }: Step): string {
    if (overruledBy) return OVERRULINGS[overruledBy].title;
    return outcome === 'no-sign' ? 'No sign' : outcome === 'skipped' ? 'Skipped' : outcome;
  }
</script>

<ol class="stack small">
  {#each steps as step (step.level)}
    <li class="stack">
      <p class="row wrap">
        <strong>
          <GuideLink topic={step.level}>{ERROR_LEVELS[step.level].title}</GuideLink>
        </strong>
        <Badge tone={step.outcome === 'FAIL' && !step.overruledBy ? 'danger' : 'neutral'}>
          {labelOf(step)}
        </Badge>
      </p>
      <p class="muted"><Prose text={step.reason} /></p>
      {#if step.requirements}<Requirements requirements={step.requirements} />{/if}
      {#if step.evidence}<Places places={step.evidence} />{/if}
    </li>
  {/each}
</ol>

<style>
  li {
    --gap: 2px;
  }
</style>
