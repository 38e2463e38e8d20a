<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Check from '@lucide/svelte/icons/check';
  import { tick } from 'svelte';
  import { isDone } from '../../lessons/progress';
  import Button from '../kit/Button.svelte';
  import { focusPane } from '../shell/focus-pane';
  import { classroom } from './classroom.svelte';
  import { showAnswersLink, showPicker } from './dialogs';
  import { isSelfStudy } from './open';
  import PaneFrame from './PaneFrame.svelte';
  import StepView from './StepView.svelte';

  const { course, lesson, lessons, lessonIndex, step, stepIndex, work } = $derived(classroom);
  const mayGoOn = $derived(step.kind === 'tell' || isDone(work, step));

  const onward = $derived.by(() => {
    if (stepIndex + 1 < lesson.steps.length)
      return { label: 'Next', go: () => classroom.showStep(stepIndex + 1) };
    if (lessonIndex + 1 < lessons.length)
      return { label: 'Next lesson', go: () => classroom.showLesson(lessonIndex + 1) };
    return isSelfStudy()
      ? { label: 'Finish', go: showPicker }
      : { label: 'Send my answers', go: showAnswersLink };
  });

  async function leave(go: () => void): Promise<void> {
    if (step.kind === 'tell') classroom.record({ done: true });
    go();
    await tick();
    await focusPane('functions');
  }
</script>

{#key `${lesson.id} ${step.id}`}
  <PaneFrame>
    {#if course.role === 'preview'}
      <Button icon={ArrowLeft} onclick={() => classroom.rearrange(() => ({ role: 'author' }))}>
        Back to writing
      </Button>
    {/if}
    <div class="heading stack">
      <h2 class="section-title">
        {lesson.title}{#if lessons.length > 1}<span class="place">
            {` · lesson ${lessonIndex + 1} of ${lessons.length}`}
          </span>{/if}
      </h2>
      <ol class="steps row wrap" aria-label="Steps">
        {#each lesson.steps as other, index (other.id)}
          {@const done = isDone(work, other)}
          <li>
            <button
              class="small figures"
              class:done
              title={other.title}
              aria-label="Step {index + 1}: {other.title}{done ? ', done' : ''}"
              aria-current={index === stepIndex && 'step'}
              onclick={() => leave(() => classroom.showStep(index))}
            >
              {#if done}<Check />{:else}{index + 1}{/if}
            </button>
          </li>
        {/each}
      </ol>
    </div>
    <StepView {lesson} {step} />
    {#snippet footer()}
      <Button disabled={stepIndex === 0} onclick={() => leave(() => classroom.showStep(stepIndex - 1))}>
        Back
      </Button>
      {#if course.role === 'learner' && !isSelfStudy() && onward.go !== showAnswersLink}
        <Button variant="ghost" onclick={showAnswersLink}>Send my answers</Button>
      {/if}
      <Button variant={mayGoOn ? 'primary' : 'default'} onclick={() => leave(onward.go)}>
        {onward.label}
      </Button>
    {/snippet}
  </PaneFrame>
{/key}

<style>
  .place {
    font-weight: 400;
  }
  .steps {
    --gap: 6px;
  }
  .steps button {
    display: grid;
    place-items: center;
    width: calc(var(--control) - 4px);
    height: calc(var(--control) - 4px);
    border: 1px solid var(--border-strong);
    border-radius: 50%;
    background: var(--surface);
    color: var(--text-muted);
    outline-offset: 1px;
  }
  .steps .done {
    border-color: transparent;
    background: var(--good-soft);
    color: var(--good);
  }
  .steps [aria-current='step'] {
    border-color: transparent;
    background: var(--accent-solid);
    color: var(--on-accent);
  }
</style>
