<!-- A step's goal, checked again at each pause in typing. -->
<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { onDestroy, untrack } from 'svelte';
  import type { Attempt, GoalCheck } from '../../engine/goals/model';
  import { holdsSoFar } from '../../engine/goals/standing';
  import { describeTarget } from '../../engine/goals/wording';
  import type { Lesson, Step } from '../../lessons/model';
  import { attemptAt } from '../../lessons/proofread';
  import { Job } from '../compare/job.svelte';
  import JobStatus from '../compare/JobStatus.svelte';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import Fault from '../kit/Fault.svelte';
  import { withPlainFlags } from '../kit/metric-labels';
  import Prose from '../kit/Prose.svelte';
  import { analysis, layout, notices, workspace } from '../state';
  import { classroom } from './classroom.svelte';
  import Difference from './Difference.svelte';
  import RichText from './RichText.svelte';

  let { lesson, step }: { lesson: Lesson; step: Step } = $props();

  /** In milliseconds. A run costs more than reading, so it waits longer. */
  const PAUSE = { read: 250, run: 500 };
  type Checked = { attempt: Attempt; check: GoalCheck };
  let read = $state.raw<Checked>();
  let fault = $state.raw<unknown>();
  let lastRun = $state.raw<Attempt>();

  const text = $derived(workspace.fileAt(step.focus?.path)?.text ?? '');
  const textAtFirst = untrack(() => text);
  let attempt = $derived(attemptAt(lesson, step, text));
  const job = new Job(async (options): Promise<Checked | undefined> => {
    const wanted = (lastRun = attempt);
    const { runner } = await import('../compare/runner');
    return wanted && { attempt: wanted, check: await runner.checkGoal(wanted, options) };
  });
  const check = $derived(job.result && job.result.attempt === read?.attempt ? job.result.check : read?.check);
  const requirements: GoalCheck['requirements'] = $derived(
    check?.requirements ??
      (step.goal?.targets ?? []).map((target) => ({ text: describeTarget(target), holds: false })),
  );

  $effect(() => {
    const wanted = attempt;
    const superseded = new AbortController();
    const timer = wanted && setTimeout(() => readCode(wanted, superseded.signal), PAUSE.read);
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  });

  $effect(() => {
    if (text !== textAtFirst) classroom.allowRunning();
  });

  // A run in hand is left to finish, since stopping Python means starting it again.
  $effect(() => {
    const isDue = read?.check.awaitsRun && read.attempt === attempt && attempt !== lastRun;
    if (!isDue || !classroom.mayRun || job.progress || text === attempt?.start.text) return;
    const timer = setTimeout(() => job.start(), PAUSE.run);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (check?.met && read?.attempt === attempt && !classroom.answer.done) untrack(celebrate);
  });

  onDestroy(() => job.stop());

  async function readCode(wanted: Attempt, superseded: AbortSignal): Promise<void> {
    const outcome = await analysis.engine.checkGoal(wanted).then(
      (found) => ({ read: { attempt: wanted, check: found }, fault: undefined }),
      (error: unknown) => ({ read: undefined, fault: error }),
    );
    if (!superseded.aborted) ({ read, fault } = outcome);
  }

  function runOrStop(): void {
    classroom.allowRunning();
    if (job.progress) job.stop();
    else void job.start();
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
    {#each requirements as { text: wording, holds, status, basis }, index (index)}
      {@const note = status ?? basis}
      <li class:holds>
        {#if holds}<CircleCheck />{:else}<Circle />{/if}
        <span>
          <span class="visually-hidden">{holds ? 'Met:' : 'Not met:'}</span>
          <Prose text={wording} />
          {#if note}<span class="status muted small"><Prose text={withPlainFlags(note)} /></span>{/if}
        </span>
      </li>
    {/each}
  </ul>
  {#if check?.awaitsRun}
    <div class="running stack">
      <div aria-live="polite"><JobStatus {job} /></div>
      <Button onclick={runOrStop}>{job.progress ? 'Stop' : 'Run the code'}</Button>
    </div>
  {:else if check?.difference && read}
    <Difference attempt={read.attempt} difference={check.difference} />
  {/if}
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
    <Callout tone="good" title={check && !holdsSoFar(check) ? 'You met this goal earlier' : 'Goal met'}>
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
  .running {
    align-items: start;
  }
  .running > div:not(:has(*)) {
    position: absolute;
  }
  .status {
    display: block;
  }
  .outcome:not(:has(*)) {
    position: absolute;
  }
</style>
