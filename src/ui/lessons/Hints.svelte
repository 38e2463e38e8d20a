<!-- Hints one at a time, and after the last of them the solution. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import type { Lesson, Step } from '../../lessons/model';
  import { isDone } from '../../lessons/progress';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import { changes, workspace } from '../state';
  import { classroom } from './classroom.svelte';
  import { showCode } from './dialogs';
  import RichText from './RichText.svelte';

  let { lesson, step }: { lesson: Lesson; step: Step } = $props();

  const hints = $derived(step.hints?.filter((hint) => hint.trim() !== '') ?? []);
  const taken = $derived(classroom.answer.hintsTaken ?? 0);
  const isOver = $derived(step.kind !== 'tell' && isDone(classroom.work, step));
  const hasHint = $derived(!isOver && taken < hints.length);

  function showSolution(): void {
    const { path = '', text: before = '' } = workspace.fileAt(step.focus?.path) ?? {};
    const after = step.solution ?? '';
    if (!isOver) classroom.record({ sawSolution: true });
    showCode({
      title: 'One solution',
      description: 'Your code, and what this solution would make of it.',
      files: [{ path, before, after }],
      onuse: () => changes.make([{ path, before, after }], 'The solution has taken the place of your code.'),
    });
  }
</script>

<div class="hints stack" aria-live="polite">
  {#each isOver ? [] : hints.slice(0, taken) as hint, index (index)}
    <Callout icon={Lightbulb}><RichText text={hint} {lesson} {step} /></Callout>
  {/each}
</div>
{#if hasHint || step.solution}
  <!-- One button for both, so that it keeps the focus when the hints run out. -->
  <Button
    icon={hasHint ? Lightbulb : Eye}
    onclick={hasHint ? () => classroom.record({ hintsTaken: taken + 1 }) : showSolution}
  >
    {hasHint ? `Show hint ${taken + 1} of ${hints.length}` : 'Compare with a solution'}
  </Button>
{/if}

<style>
  .hints:not(:has(*)) {
    position: absolute;
  }
</style>
