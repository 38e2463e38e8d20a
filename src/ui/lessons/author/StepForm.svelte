<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { atRange } from '../../../engine/text/prose';
  import type { FunctionId } from '../../../engine/text/source';
  import { PANELS } from '../../panels';
  import { analysis, editor, workspace } from '../../state';
  import { classroom } from '../classroom.svelte';
  import Button from '../../kit/Button.svelte';
  import GoalForm from './GoalForm.svelte';
  import TextField from './TextField.svelte';

  const { step } = $derived(classroom);
  const hints = $derived(step.hints ?? []);
  const isFocus = ({ path, key }: FunctionId) => path === step.focus?.path && key === step.focus.key;

  /** Those of the open file, and the step's own wherever that is. */
  const functions = $derived.by(() => {
    const inFile = analysis.survey?.functions.map(({ key }) => ({ path: workspace.path ?? '', key })) ?? [];
    return step.focus && !inFile.some(isFocus) ? [step.focus, ...inFile] : inFile;
  });

  const focus = $derived(step.focus);
  $effect(() => {
    const shown = focus;
    if (shown) untrack(() => workspace.select({ path: shown.path, functionKey: shown.key }));
  });
</script>

<TextField label="Step title" value={step.title} onchange={(title) => classroom.editStep({ title })} />
<TextField
  label="Text"
  placeholder="What the learner reads first"
  rows={3}
  value={step.text}
  onchange={(text) => classroom.editStep({ text })}
/>
<p class="help muted small">
  Lists, <code>**bold**</code> and <code>`code`</code> work. <code>{'{{nesting}}'}</code>,
  <code>{'{{loc}}'}</code> and the like become the function’s figures.
</p>
<div class="row">
  <label class="stack grow">
    <span class="section-title">Function</span>
    <select
      class="field"
      value={functions.findIndex(isFocus)}
      onchange={(event) => classroom.editStep({ focus: functions[event.currentTarget.selectedIndex - 1] })}
    >
      <option value={-1}>None</option>
      {#each functions as { key }, index (index)}<option value={index}>{key}</option>{/each}
    </select>
  </label>
  <label class="stack grow">
    <span class="section-title">Panel to open</span>
    <select
      class="field"
      value={step.panel ?? ''}
      onchange={(event) => classroom.editStep({ panel: PANELS[event.currentTarget.selectedIndex - 1]?.id })}
    >
      <option value="">Any</option>
      {#each PANELS as { id, label } (id)}<option value={id}>{label}</option>{/each}
    </select>
  </label>
</div>
{#if step.lines}
  <Button onclick={() => classroom.editStep({ lines: undefined })}>
    Stop lighting {atRange(step.lines)}
  </Button>
{:else if editor.selectedLines}
  <Button onclick={() => classroom.editStep({ lines: editor.selectedLines })}>
    Light {atRange(editor.selectedLines)} in this step
  </Button>
{/if}
{#if step.kind === 'edit'}<GoalForm />{/if}
{#if step.kind !== 'tell'}
  <TextField
    label={step.kind === 'edit' ? 'Shown when the goal is met' : 'Shown with the verdict'}
    rows={2}
    value={step.after}
    onchange={(after) => classroom.editStep({ after })}
  />
{/if}
{#each hints as hint, index (index)}
  <TextField
    label="Hint {index + 1}"
    rows={1}
    placeholder="An empty hint is left out"
    value={hint}
    onchange={(text) => classroom.editStep({ hints: hints.with(index, text) })}
  />
{/each}
<Button icon={Plus} onclick={() => classroom.editStep({ hints: [...hints, ''] })}>Add a hint</Button>

<style>
  .help {
    margin-top: calc(-1 * var(--space-2));
  }
</style>
