<!-- A step's goal, checked again at each pause in typing. -->
<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Attempt, GoalCheck } from '../../engine/goals/model';
  import { describeTarget } from '../../engine/goals/wording';
  import type { Lesson, Step } from '../../lessons/model';
  import { attemptAt } from '../../lessons/proofread';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import Fault from '../kit/Fault.svelte';
  import { withPlainFlags } from '../kit/metric-labels';
  import Prose from '../kit/Prose.svelte';
  import { analysis, layout, notices, workspace } from '../state';
  import { classroom } from './classroom.svelte';
  import RichText from './RichText.svelte';

  let { lesson, step }: { lesson: Lesson; step: Step } = $props();

  const TYPING_PAUSE = 250;
  let check = $state.raw<GoalCheck>();
  let fault = $state.raw<unknown>();

  const text = $derived(workspace.fileAt(step.focus?.path)?.text ?? '');
  let attempt = $derived(attemptAt(lesson, step, text));
  const requirements: GoalCheck['requirements'] = $derived(
    check?.requirements ??
      (step.goal?.targets ?? []).map((target) => ({ text: describeTarget(target), holds: false })),
  );

  $effect(() => {
    const wanted = attempt;
    const superseded = new AbortController();
    const timer = wanted && setTimeout(() => run(wanted, superseded.signal), TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  });

  async function run(wanted: Attempt, superseded: AbortSignal): Promise<void> {
    const outcome = await analysis.engine.checkGoal(wanted).then(
      (found) => ({ check: found, fault: undefined }),
      (error: unknown) => ({ check: undefined, fault: error }),
    );
    if (superseded.aborted) return;
    ({ check, fault } = outcome);
    if (check?.met && !classroom.answer.done) celebrate();
  }

  function celebrate(): void {
    classroom.record({ done: true });
    if (!layout.isNarrow || layout.pane === 'functions') return;
    notices.show('Goal met.', { label: 'Back to the lesson', run: () => (layout.pane = 'functions') });
  }
</script>

<div class="card stack" role="group" aria-labelledby="goal">
  <h4 id="goal" class="section-title">
    Goal{#if step.focus}<Prose text={` for \`${step.focus.key}\``} />{/if}
  </h4>
  <ul class="stack">
    {#each requirements as { text: wording, holds, status }, index (index)}
      <li class:holds>
        {#if holds}<CircleCheck />{:else}<Circle />{/if}
        <span>
          <span class="visually-hidden">{holds ? 'Met:' : 'Not met:'}</span>
          <Prose text={wording} />
          {#if status}<span class="status muted small"><Prose text={withPlainFlags(status)} /></span>{/if}
        </span>
      </li>
    {/each}
  </ul>
  {#if fault}
    <Fault
      title="The goal could not be checked"
      error={fault}
      onretry={() => (attempt = attemptAt(lesson, step, text))}
    />
  {/if}
</div>
<div class="outcome" role="status">
  {#if classroom.answer.done}
    <Callout tone="good" title={check?.met === false ? 'You met this goal earlier' : 'Goal met'}>
      <RichText text={step.after} {lesson} {step} />
    </Callout>
  {/if}
</div>
{#if classroom.course.role === 'preview' && check?.met && step.solution !== text}
  <Button onclick={() => classroom.editStep({ solution: text })}>Keep this as the solution</Button>
{/if}

<style>
  ul {
    --gap: 6px;
  }
  li {
    display: flex;
    gap: var(--space-2);
  }
  li > :global(svg) {
    margin-top: 0.18em;
    color: var(--text-muted);
  }
  .holds > :global(svg) {
    color: var(--good);
  }
  .status {
    display: block;
  }
  .outcome:not(:has(*)) {
    position: absolute;
  }
</style>
