<script lang="ts">
  import Code from '@lucide/svelte/icons/code';
  import { onMount, untrack } from 'svelte';
  import type { Lesson, Step } from '../../lessons/model';
  import { fileOf } from '../../lessons/proofread';
  import Button from '../kit/Button.svelte';
  import { analysis, editor, layout, workspace } from '../state';
  import GoalView from './GoalView.svelte';
  import Hints from './Hints.svelte';
  import Prediction from './Prediction.svelte';
  import RichText from './RichText.svelte';

  let { lesson, step }: { lesson: Lesson; step: Step } = $props();

  const { focus } = $derived(step);
  const path = $derived(focus?.path ?? workspace.path ?? '');
  const summary = $derived(analysis.surveys.get(path)?.functions.find(({ key }) => key === focus?.key));
  const isFound = $derived(summary !== undefined);
  /** The step's line numbers hold only for the starting code. */
  const lit = $derived(workspace.fileAt(path)?.text === fileOf(lesson, step)?.text ? step.lines : undefined);

  onMount(() => {
    if (focus) workspace.select({ path, functionKey: focus.key, view: 'code' });
    if (step.panel) workspace.select({ panel: step.panel });
  });

  $effect(() => {
    if (isFound) untrack(scrollToFocus);
  });

  $effect(() => {
    if (!lit) return;
    editor.highlight({ path, lines: [lit] });
    return () => editor.highlight(undefined);
  });

  function scrollToFocus(): void {
    if (summary) editor.toReveal = { path, lines: lit ?? [summary.line, summary.endLine] };
  }

  function showCode(): void {
    editor.openFile(path);
    scrollToFocus();
  }
</script>

<h3 tabindex="-1">{step.title}</h3>
<div class="reading"><RichText text={step.text} {lesson} {step} /></div>
{#if layout.isNarrow}
  <Button icon={Code} onclick={showCode}>{step.kind === 'edit' ? 'Edit the code' : 'See the code'}</Button>
{/if}
{#if step.kind === 'predict'}<Prediction {lesson} {step} />{/if}
{#if step.kind === 'edit'}<GoalView {lesson} {step} />{/if}
<Hints {lesson} {step} />

<style>
  h3 {
    margin-bottom: calc(-1 * var(--space-1));
    outline: none;
    font-size: calc(var(--text-large) + 1px);
    line-height: 1.3;
    letter-spacing: -0.01em;
  }
  .reading {
    font-size: calc(var(--text-body) + 1px);
  }
</style>
