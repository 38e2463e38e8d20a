<!-- A step's question or its reveal, to be read rather than answered: on a slide or on paper. -->
<script lang="ts">
  import { describeTarget } from '../../../engine/goals/wording';
  import type { Lesson, Step } from '../../../lessons/model';
  import { causeOf } from '../../kit/cause';
  import Prose from '../../kit/Prose.svelte';
  import { VERDICTS } from '../../kit/verdicts';
  import RichText from '../RichText.svelte';
  import { startingPoint } from '../starting-point.svelte';

  let { lesson, step, revealed = false }: { lesson: Lesson; step: Step; revealed?: boolean } = $props();

  const start = $derived(step.kind === 'predict' ? startingPoint(lesson, step) : undefined);
  const classification = $derived(start?.detail?.classification);
</script>

{#snippet chip({ label, tone, icon: Glyph }: (typeof VERDICTS)['MIXED'])}
  <span class="chip" data-tone={tone}><Glyph />{label}</span>
{/snippet}

{#if revealed}
  {#if classification}
    <p class="chips">{@render chip(VERDICTS[classification.verdict])}</p>
    {#if !step.after}<p><Prose text={classification.rationale} /></p>{/if}
  {:else if start}
    <p class="muted" aria-busy={!start.fault}>
      {start.fault ? causeOf(start.fault) : 'Working out the verdict…'}
    </p>
  {/if}
  <RichText text={step.after || (step.kind === 'edit' ? 'One way to meet the goal.' : '')} {lesson} {step} />
{:else}
  <RichText text={step.text} {lesson} {step} />
  {#if step.kind === 'predict'}
    <p class="chips">
      {#each Object.values(VERDICTS) as look (look.label)}{@render chip(look)}{/each}
    </p>
  {:else if step.goal}
    <p>
      <strong>Goal:</strong>
      <Prose text="{step.goal.targets.map(describeTarget).join('. ')}." /> The logic must all survive.
    </p>
  {/if}
{/if}

<style>
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  .chip {
    display: inline-flex;
    align-items: center;
    gap: 0.3em;
    padding: 0.1em 0.5em;
    border-radius: 0.35em;
    background: var(--tone-soft);
    color: var(--tone);
    font-weight: 600;
  }
</style>
