<!-- The input on which an answer parts from the start, or from the solution. -->
<script lang="ts">
  import type { Attempt, GoalCheck } from '../../engine/goals/model';
  import WitnessView from '../compare/WitnessView.svelte';

  let { attempt, difference }: { attempt: Attempt; difference: NonNullable<GoalCheck['difference']> } =
    $props();

  const { witness } = $derived(difference.comparison);
  const isSolution = $derived(difference.against === 'solution');
</script>

{#if witness}
  <!-- The solution's line would give the answer away. -->
  <WitnessView
    witness={isSolution ? { ...witness, partsAt: { ...witness.partsAt, before: 0 } } : witness}
    files={{
      before: { ...attempt.start, text: difference.text },
      after: { ...attempt.start, text: attempt.text },
    }}
    labels={{ before: isSolution ? 'Should' : 'Before', after: 'Now' }}
  />
{/if}
