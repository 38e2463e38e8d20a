<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Lock from '@lucide/svelte/icons/lock';
  import { untrack } from 'svelte';
  import type { Plan } from '../../../../engine/sketches/model';
  import { analysis, changes, workspace } from '../../../state';
  import type { PlanTarget } from '../open';
  import { planUnlessHeldBack } from './gate';
  import Button from '../../../kit/Button.svelte';
  import Dialog from '../../../kit/Dialog.svelte';
  import EmptyState from '../../../kit/EmptyState.svelte';
  import Fault from '../../../kit/Fault.svelte';
  import PlanView from './PlanView.svelte';

  let { targets, onclose }: { targets: PlanTarget[]; onclose: () => void } = $props();

  let turn = $state(0);
  let outcome = $state.raw<{ plan?: Plan; text: string; error?: unknown; heldBack?: string }>();
  /** The place on the timeline: a step's index, or one past the last step for the report. */
  let place = $state(0);

  const target = $derived(targets[turn]);
  const plan = $derived(outcome?.plan);
  const total = $derived(plan?.steps.length ?? 0);
  const isLast = $derived(turn === targets.length - 1);

  async function makePlan(wanted: PlanTarget | undefined): Promise<void> {
    if (!wanted) return;
    const { id, complaint } = wanted;
    outcome = undefined;
    place = 0;
    workspace.select({ path: id.path, functionKey: id.key });
    analysis.catchUp();
    const text = analysis.textOf(id.path);
    const answer = await planUnlessHeldBack(id, complaint).then(
      (made) => ({ text, ...made }),
      (error: unknown) => ({ text, error }),
    );
    if (wanted === target) outcome = answer;
  }

  $effect(() => {
    const wanted = target;
    untrack(() => makePlan(wanted));
  });

  function apply(count: number): void {
    if (!plan || !changes.applyPlan(plan, count)) void makePlan(target);
    else if (isLast) onclose();
    else turn++;
  }
</script>

<Dialog
  title="Plan for {target?.name}"
  description="Least invasive first. Each step is exact, and was measured on a copy."
  size="large"
  {onclose}
>
  <div class="frame">
    {#if !outcome}
      <div role="status"><EmptyState title="Trying techniques on a copy…" /></div>
    {:else if plan}
      <PlanView {plan} original={outcome.text} bind:place />
    {:else if outcome.heldBack}
      <EmptyState icon={Lock} title="The lesson holds the plan back" text={outcome.heldBack} />
    {:else if outcome.error}
      <Fault title="No plan could be made" error={outcome.error} onretry={() => makePlan(target)} />
    {:else}
      <EmptyState title="That function is no longer there" text="The code has changed since it was named." />
    {/if}
  </div>
  {#snippet footer()}
    {#if targets.length > 1}
      <span class="muted figures">Function {turn + 1} of {targets.length}</span>
      <Button variant="ghost" icon={ChevronRight} disabled={isLast} onclick={() => turn++}>Skip</Button>
    {/if}
    <span class="grow"></span>
    {#if place + 1 < total}
      <Button onclick={() => apply(place + 1)}>Apply up to step {place + 1}</Button>
    {/if}
    <Button variant="primary" disabled={total === 0} onclick={() => apply(total)}>
      {total > 2 ? `Apply all ${total} steps` : total > 1 ? 'Apply both steps' : 'Apply the plan'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .frame {
    display: grid;
    height: min(76dvh, 820px);
    min-height: 0;
  }
</style>
