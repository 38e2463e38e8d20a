<!-- A passing gate's sketch, under its count of handlers. -->
<script lang="ts">
  import type { Gated } from '../../../engine/errors/model';
  import SketchCard from '../sketches/SketchCard.svelte';

  let { of: gated }: { of: Gated } = $props();
  const { sketch, handlers, raises } = $derived(gated);

  const tallies = $derived(
    Object.entries({ Handlers: handlers, 'Places that fail': raises }).flatMap(([label, tally]) =>
      tally?.before ? { label, ...tally } : [],
    ),
  );
</script>

{#if sketch}
  {#if tallies.length > 0}
    <p class="row wrap small figures">
      {#each tallies as { label, before, after } (label)}
        <span>
          <span class="muted">{label} {before} →</span> <strong class:fell={after < before}>{after}</strong>
        </span>
      {/each}
    </p>
  {/if}
  <SketchCard {sketch} />
{/if}

<style>
  p {
    --gap: 0 var(--space-3);
  }
  .fell {
    color: var(--good);
  }
</style>
