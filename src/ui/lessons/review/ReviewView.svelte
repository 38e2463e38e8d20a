<!-- The teacher's view of the answers that came back, one lesson at a time. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Plus from '@lucide/svelte/icons/plus';
  import { onDestroy } from 'svelte';
  import { counted } from '../../../engine/text/prose';
  import type { Lesson } from '../../../lessons/model';
  import { stepsDone, workOn } from '../../../lessons/progress';
  import { Job } from '../../compare/job.svelte';
  import JobStatus from '../../compare/JobStatus.svelte';
  import Button from '../../kit/Button.svelte';
  import { classroom } from '../classroom.svelte';
  import { showCollect } from '../dialogs';
  import PaneFrame from '../PaneFrame.svelte';
  import { exportTally } from './export-tally';
  import { markOf, runAll } from './marks.svelte';
  import StepAnswers from './StepAnswers.svelte';

  const { course, lessons, lesson } = $derived(classroom);
  const submissions = $derived(course.submissions ?? []);
  const begun = (taken: Lesson) =>
    submissions.filter((one) => stepsDone(workOn(one, taken), taken) > 0).length;
  const marks = $derived(
    lesson.steps.flatMap((step) =>
      submissions.flatMap((one) => markOf(lesson, step, workOn(one, lesson)) ?? []),
    ),
  );
  const job = new Job((options) => runAll(marks, options));
  onDestroy(() => job.stop());
</script>

<PaneFrame>
  <label class="stack">
    <span class="section-title">{course.title} · {counted(submissions.length, 'learner')}</span>
    <select
      class="field"
      aria-label="Lesson"
      value={classroom.lessonIndex}
      onchange={(event) => classroom.showLesson(event.currentTarget.selectedIndex)}
    >
      {#each lessons as each, index (each.id)}
        <option value={index}>{index + 1}. {each.title} · {begun(each)} began</option>{/each}
    </select>
  </label>
  {#if job.progress || marks.some(({ awaitsRun }) => awaitsRun)}
    <div class="card stack">
      <p class="small">
        Goals are judged on the code that was sent. It runs in a sandbox, and only when you ask.
      </p>
      <div role="status"><JobStatus {job} /></div>
      <Button
        variant={job.progress ? 'default' : 'primary'}
        onclick={() => (job.progress ? job.stop() : job.start())}
      >
        {job.progress ? 'Stop' : 'Run their code'}
      </Button>
    </div>
  {/if}
  {#each lesson.steps.filter(({ kind }) => kind !== 'tell') as step (step.id)}
    <StepAnswers {lesson} {step} {submissions} />
  {:else}
    <p class="muted">This lesson asks no questions.</p>
  {/each}
  {#snippet footer()}
    <Button icon={Download} onclick={() => exportTally(course)}>Export CSV</Button>
    <Button icon={Plus} onclick={showCollect}>Add answers</Button>
  {/snippet}
</PaneFrame>
