<script lang="ts">
  import { counted, listOf } from '../../../engine/text/prose';
  import type { Answer, Lesson, Step, Submission, Work } from '../../../lessons/model';
  import { answerTo, workOn } from '../../../lessons/progress';
  import Badge from '../../kit/Badge.svelte';
  import Prose from '../../kit/Prose.svelte';
  import VerdictBadge from '../../kit/VerdictBadge.svelte';
  import { VERDICTS } from '../../kit/verdicts';
  import { showCode } from '../dialogs';
  import Difference from '../Difference.svelte';
  import { startingPoint } from '../starting-point.svelte';
  import { markOf, STANDINGS } from './marks.svelte';

  let { lesson, step, submissions }: { lesson: Lesson; step: Step; submissions: Submission[] } = $props();

  const rows = $derived(
    submissions
      .map((submission) => ({ learner: submission.learner, work: workOn(submission, lesson) }))
      .map((row) => ({ ...row, answer: answerTo(row.work, step), mark: markOf(lesson, step, row.work) }))
      .toSorted((a, b) => a.learner.localeCompare(b.learner)),
  );
  const start = $derived(step.kind === 'predict' ? startingPoint(lesson, step) : undefined);
  const verdict = $derived(start?.detail?.classification.verdict);
  const count = (test: (answer: Answer) => unknown) => rows.filter(({ answer }) => test(answer)).length;
  const standing = (wanted: keyof typeof STANDINGS) =>
    rows.filter(({ mark }) => mark?.standing === wanted).length;

  const tally = $derived(
    step.kind === 'edit'
      ? [
          `${standing('met')} of ${rows.length} met the goal`,
          standing('waiting') > 0 && `${standing('waiting')} not run yet`,
        ]
          .filter(Boolean)
          .join(' · ')
      : Object.entries(VERDICTS)
          .map(([choice, { label }]) => `${count(({ guess }) => guess === choice)} ${label.toLowerCase()}`)
          .join(' · '),
  );

  function remarksOn({ hintsTaken, sawSolution, reason }: Answer, { applied }: Work): string {
    return [
      hintsTaken && counted(hintsTaken, 'hint'),
      sawSolution && 'saw the solution',
      step.kind === 'edit' && applied?.length && `applied ${listOf(applied)}`,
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
    {#each rows as { learner, work, answer, mark }, index (index)}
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
          {:else if mark}
            <Badge tone={mark.standing === 'met' ? 'good' : undefined}>{STANDINGS[mark.standing]}</Badge>
          {:else}
            <Badge>No answer</Badge>
          {/if}
        </div>
        <p class="muted small">{remarksOn(answer, work)}</p>
        {#if mark?.fault}
          <p class="small">
            {#if answer.done}Met earlier, but not by the code that was sent.{/if}
            <Prose text={mark.fault} />
          </p>
        {/if}
        {#if mark?.check?.difference}
          <details>
            <summary class="small">The input that shows it</summary>
            <Difference attempt={mark.attempt} difference={mark.check.difference} />
          </details>
        {/if}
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
