<script lang="ts">
  import { tick } from 'svelte';
  import type { Verdict } from '../../engine/verdict/model';
  import type { Lesson, Step } from '../../lessons/model';
  import { VERDICTS } from '../kit/verdicts';
  import { classroom } from './classroom.svelte';
  import { startingPoint } from './starting-point.svelte';
  import Fault from '../kit/Fault.svelte';
  import VerdictBadge from '../kit/VerdictBadge.svelte';
  import RichText from './RichText.svelte';

  let { lesson, step }: { lesson: Lesson; step: Step } = $props();
  let reveal = $state<HTMLElement>();

  const { guess, reason } = $derived(classroom.answer);
  const start = $derived(startingPoint(lesson, step));
  const verdict = $derived(start?.detail?.classification.verdict);

  async function choose(chosen: Verdict): Promise<void> {
    classroom.record({ guess: chosen });
    await tick();
    reveal?.focus();
  }
</script>

{#if guess}
  <div bind:this={reveal} class="reveal card stack" role="group" aria-label="The verdict" tabindex="-1">
    {#if verdict}
      <p class="row wrap">
        {#if guess === verdict}
          <strong>Untangle agrees:</strong>
        {:else}
          You said {VERDICTS[guess].label.toLowerCase()}. <strong>Untangle says</strong>
        {/if}
        <VerdictBadge {verdict} />
      </p>
      <RichText text={step.after} {lesson} {step} />
    {:else if start?.fault}
      <Fault title="The verdict could not be worked out" error={start.fault} onretry={() => start.load()} />
    {:else}
      <p class="muted">You said {VERDICTS[guess].label.toLowerCase()}.</p>
    {/if}
  </div>
  <label class="stack">
    <span class="section-title">Your reasoning, if you want to keep it</span>
    <textarea
      class="field"
      rows="2"
      value={reason ?? ''}
      oninput={(event) => classroom.record({ reason: event.currentTarget.value })}></textarea>
  </label>
{:else}
  <div class="choices stack" role="group" aria-labelledby="prediction">
    <h4 id="prediction" class="section-title">Your prediction</h4>
    {#each Object.keys(VERDICTS) as Verdict[] as choice (choice)}
      {@const { label, icon: Glyph, tone, meaning } = VERDICTS[choice]}
      <button class="card" data-tone={tone} onclick={() => choose(choice)}>
        <strong class="row"><Glyph />{label}</strong>
        <span class="muted small">{meaning}</span>
      </button>
    {/each}
  </div>
{/if}

<style>
  .reveal {
    outline: none;
  }
  p,
  strong,
  .choices {
    --gap: 6px;
  }
  strong {
    font-weight: 600;
  }
  button {
    padding-block: 6px;
  }
  button strong {
    color: var(--tone);
  }
  @media (hover: hover) {
    button:hover {
      border-color: var(--tone);
      background: var(--tone-soft);
    }
  }
</style>
