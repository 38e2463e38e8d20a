<!-- The plan's steps as radio buttons, so that the arrow keys walk through them. -->
<script lang="ts">
  import type { Metrics } from '../../../../engine/language/figures';
  import type { Plan } from '../../../../engine/sketches/model';

  let { plan, place = $bindable() }: { plan: Plan; place: number } = $props();

  const highest = $derived(
    Math.max(1, plan.before.cognitive, ...plan.steps.map(({ after }) => after.cognitive)),
  );
</script>

{#snippet figures({ cognitive, nesting, loc }: Metrics)}
  <span class="muted small figures">cognitive {cognitive} · nesting {nesting} · lines {loc}</span>
  <span class="level" style:width="{(100 * cognitive) / highest}%"></span>
{/snippet}

<div class="timeline" role="radiogroup" aria-label="Steps">
  <div class="stop">
    <span class="origin"></span>
    <span class="name muted">As it is now</span>
    {@render figures(plan.before)}
  </div>
  {#each plan.steps as { title, after }, index (index)}
    <label class="stop">
      <input type="radio" name="plan-step" value={index} bind:group={place} />
      <span class="name">{index + 1}. {title}</span>
      {@render figures(after)}
    </label>
  {/each}
  <label class="stop">
    <input type="radio" name="plan-step" value={plan.steps.length} bind:group={place} />
    <span class="name">Report</span>
    <span class="muted small">{plan.profileMet ? 'The profile is met' : 'The profile is not yet met'}</span>
  </label>
</div>

<style>
  .timeline {
    overflow: hidden auto;
  }
  .stop {
    position: relative;
    display: grid;
    gap: 1px;
    padding: var(--space-2) var(--space-2) 10px 32px;
    border-radius: var(--radius);
  }
  .stop:not(:last-child)::before {
    content: '';
    position: absolute;
    inset: 27px auto -9px 15px;
    z-index: 1;
    border-left: 1px solid var(--border-strong);
  }
  label:hover {
    background: var(--hover);
    cursor: pointer;
  }
  label:has(:checked) {
    background: var(--accent-soft);
  }
  input,
  .origin {
    position: absolute;
    inset: 11px auto auto 9px;
    width: 13px;
    height: 13px;
    margin: 0;
    outline-offset: 1px;
  }
  .origin {
    border-radius: 50%;
    background: var(--border-strong);
    scale: 0.7;
  }
  .name {
    font-weight: 500;
  }
  .level {
    min-width: 3px;
    height: 4px;
    margin-top: 3px;
    border-radius: 2px;
    background: var(--accent);
  }
  div.stop .level {
    background: var(--border-strong);
  }
  /* Where the steps stand above the diff, they run across. */
  @media (max-width: 860px) {
    .timeline {
      display: flex;
      flex-wrap: wrap;
      max-height: 25dvh;
    }
    .stop {
      flex: 1 0 auto;
      align-content: start;
    }
    div.stop,
    .stop::before,
    .stop > .small {
      display: none;
    }
  }
</style>
