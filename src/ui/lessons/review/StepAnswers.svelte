<script lang="ts">
  import { counted } from '../../../engine/text/prose';
  import type { Answer, Lesson, Step, Submission, Work } from '../../../lessons/model';
  import { answerTo, workOn } from '../../../lessons/progress';
  import Badge from '../../kit/Badge.svelte';
  import VerdictBadge from '../../kit/VerdictBadge.svelte';
  import { VERDICTS } from '../../kit/verdicts';
  import { showCode } from '../dialogs';
  import { startingPoint } from '../starting-point.svelte';

  let { lesson, step, submissions }: { lesson: Lesson; step: Step; submissions: Submission[] } = $props();

  const rows = $derived(
    submissions
      .map((submission) => ({ learner: submission.learner, work: workOn(submission, lesson) }))
      .map((row) => ({ ...row, answer: answerTo(row.work, step) }))
      .toSorted((a, b) => a.learner.localeCompare(b.learner)),
  );
  const start = $derived(step.kind === 'predict' ? startingPoint(lesson, step) : undefined);
  const verdict = $derived(start?.detail?.classification.verdict);
  const count = (test: (answer: Answer) => unknown) => rows.filter(({ answer }) => test(answer)).length;

  const tally = $derived(
    step.kind === 'edit'
      ? `${count(({ done }) => done)} of ${rows.length} met the goal`
      : Object.entries(VERDICTS)
          .map(([choice, { label }]) => `${count(({ guess }) => guess === choice)} ${label.toLowerCase()}`)
          .join(' · '),
  );

  function remarksOn({ hintsTaken, sawSolution, reason }: Answer): string {
    return [
      hintsTaken && counted(hintsTaken, 'hint'),
      sawSolution && 'saw the solution',
      reason && `“${reason}”`,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  function showEdits(learner: string, { edited = [] }: Work): void {
    const files = lesson.files.map(({ path, text }) => ({
      path,
      before: text,
      after: edited.find((file) => file.path === path)?.text ?? text,
    }));
    showCode({
      title: `${learner}: ${lesson.title}`,
      description: 'The starting code, and theirs as they sent it.',
      files,
    });
  }
</script>

<article class="card stack" aria-label={step.title}>
  <div>
    <h2>{step.title}</h2>
    <p class="muted small figures">
      {tally}{#if verdict}. Untangle says {VERDICTS[verdict].label.toLowerCase()}.{/if}
    </p>
  </div>
  <ul>
    {#each rows as { learner, work, answer }, index (index)}
      <li>
        <div class="row">
          <span class="grow truncate">{learner}</span>
          {#if step.kind === 'edit' && work.edited?.length}
            <button
              class="text-link small"
              aria-label="Code by {learner}"
              onclick={() => showEdits(learner, work)}
            >
              Code
            </button>
          {/if}
          {#if answer.guess}
            <VerdictBadge verdict={answer.guess} />
          {:else if answer.done}
            <Badge tone="good">Met</Badge>
          {:else}
            <Badge>{step.kind === 'edit' && work.edited?.length ? 'Not met' : 'No answer'}</Badge>
          {/if}
        </div>
        <p class="muted small">{remarksOn(answer)}</p>
      </li>
    {/each}
  </ul>
</article>

<style>
  li {
    padding-block: 5px;
    border-top: 1px solid var(--border);
  }
  li:last-child {
    padding-bottom: 0;
  }
</style>
