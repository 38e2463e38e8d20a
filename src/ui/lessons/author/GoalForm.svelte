<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Goal, Target } from '../../../engine/goals/model';
  import { METRIC_NAMES } from '../../../engine/metrics/profiles';
  import Button from '../../kit/Button.svelte';
  import Menu from '../../kit/Menu.svelte';
  import { METRIC_LABELS } from '../../kit/metric-labels';
  import { classroom } from '../classroom.svelte';
  import { FIRST_TARGET, wholeNumber } from './drafts';
  import TextField from './TextField.svelte';

  const KINDS: [label: string, target: Target][] = [
    ['A limit on a figure', FIRST_TARGET],
    ['No longer a hotspot', { kind: 'no-hotspot' }],
    ['A limit on a word in the function', { kind: 'mentions', word: 'else', most: 0 }],
    ['A limit on a word in the file', { kind: 'mentions', word: 'catch', most: 1, inFile: true }],
  ];

  const goal = $derived(classroom.step.goal ?? { targets: [] });
  const { targets } = $derived(goal);
  const additions = KINDS.map(([label, target]) => ({
    label,
    onselect: () => edit({ targets: [...targets, target] }),
  }));
  /** As typed, with its spaces. */
  let mayDrop = $state(classroom.step.goal?.mayDrop?.join(' ') ?? '');

  function edit(changes: Partial<Goal>): void {
    classroom.editStep({ goal: { ...goal, ...changes } });
  }

  function spare(words: string): void {
    mayDrop = words;
    edit({ mayDrop: words.match(/[^\s,]+/g) ?? [] });
  }
</script>

<div class="card stack" role="group" aria-label="Goal">
  <div class="row">
    <h3 class="grow section-title">Goal</h3>
    <Menu items={additions} icon={Plus} label="Add a target" align="end" />
  </div>
  {#each targets as target, index (index)}
    {@const change = (next: Target) => edit({ targets: targets.with(index, next) })}
    <div class="target row">
      {#if target.kind === 'figure'}
        <select
          class="field grow"
          aria-label="Figure"
          value={target.metric}
          onchange={(event) =>
            change({ ...target, metric: METRIC_NAMES[event.currentTarget.selectedIndex] ?? target.metric })}
        >
          {#each METRIC_NAMES as metric (metric)}<option value={metric}>
              {METRIC_LABELS[metric]}
            </option>{/each}
        </select>
      {:else if target.kind === 'mentions'}
        <input
          class="field grow"
          aria-label="Word"
          value={target.word}
          oninput={(event) => change({ ...target, word: event.currentTarget.value.trim() })}
        />
        {#if target.inFile}<span class="muted">in file</span>{/if}
      {:else}
        <span class="grow">No longer a hotspot</span>
      {/if}
      {#if target.kind !== 'no-hotspot'}
        <span class="muted" aria-hidden="true">≤</span>
        <input
          class="most field"
          type="number"
          min="0"
          aria-label="At most"
          value={target.most}
          oninput={(event) => change({ ...target, most: wholeNumber(event.currentTarget.value) })}
        />
      {/if}
      <Button
        variant="ghost"
        icon={X}
        label="Remove this target"
        onclick={() => edit({ targets: targets.toSpliced(index, 1) })}
      />
    </div>
  {/each}
  <TextField
    label="May be dropped"
    placeholder="Words, such as: push length"
    value={mayDrop}
    onchange={spare}
  />
  <p class="muted small">Every other call, field and literal must survive.</p>
  <label class="row">
    <input
      type="checkbox"
      checked={goal.changesBehaviour}
      onchange={(event) => edit({ changesBehaviour: event.currentTarget.checked || undefined })}
    />
    Its behaviour is meant to change
  </label>
  <p class="muted small">
    {classroom.step.solution ? 'A solution is kept.' : 'To offer a solution, meet the goal in Preview.'}
  </p>
</div>

<style>
  .target {
    --gap: 6px;
    white-space: nowrap;
  }
  .most {
    flex: none;
    width: 4.2em;
  }
</style>
