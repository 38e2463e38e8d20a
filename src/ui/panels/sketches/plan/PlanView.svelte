<script lang="ts">
  import type { Plan } from '../../../../engine/sketches/model';
  import { keyboardScrollable } from '../../../kit/focus';
  import GuideLink from '../../../guide/GuideLink.svelte';
  import ColouredDiff from '../../../kit/ColouredDiff.svelte';
  import Prose from '../../../kit/Prose.svelte';
  import Effect from '../Effect.svelte';
  import PlanReport from './PlanReport.svelte';
  import Timeline from './Timeline.svelte';

  let { plan, original, place = $bindable() }: { plan: Plan; original: string; place: number } = $props();

  const step = $derived(plan.steps[place]);
  const previous = $derived(plan.steps[place - 1] ?? { text: original, after: plan.before });
</script>

<div class="plan">
  <Timeline {plan} bind:place />
  <section class="stack" aria-label={step ? `Step ${place + 1}` : 'Report'} {@attach keyboardScrollable}>
    {#if step}
      <p><GuideLink topic={step.technique}>{step.title}</GuideLink>. <Prose text={step.summary} /></p>
      <Effect before={previous.after} after={step.after} />
      {#key step}<ColouredDiff
          path={plan.path}
          before={previous.text}
          after={step.text}
          edits={step.edits}
        />{/key}
    {:else}
      <PlanReport {plan} text={previous.text} />
    {/if}
  </section>
</div>

<style>
  .plan {
    display: grid;
    grid-template: minmax(0, 1fr) / 270px minmax(0, 1fr);
    gap: var(--space-4);
    min-height: 0;
  }
  section {
    overflow: hidden auto;
  }
  @media (max-width: 860px) {
    .plan {
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
      gap: var(--space-3);
    }
  }
</style>
