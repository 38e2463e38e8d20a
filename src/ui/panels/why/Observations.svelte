<!-- What is recorded about a function without being a figure. -->
<script lang="ts">
  import type { Assessment } from '../../../engine/survey/model';
  import { code, counted } from '../../../engine/text/prose';
  import type { Span } from '../../../engine/text/span';
  import { explanation } from '../../state';
  import LinesLink from '../../kit/LinesLink.svelte';
  import Prose from '../../kit/Prose.svelte';

  let { detail }: { detail: Assessment } = $props();

  const observations = $derived(
    [
      { text: `It waits at ${counted(detail.awaits.length, 'await point')}`, spans: detail.awaits },
      {
        text: `It has unsafe code in ${counted(detail.unsafeCode.length, 'place')}`,
        spans: detail.unsafeCode,
      },
      ...detail.suppressions.map((suppression) => ({
        text: `A lint is suppressed by ${code(suppression.directive, 80)}${suppression.reason ? `: “${suppression.reason}”` : ''}`,
        spans: [suppression],
      })),
    ].filter(({ spans }) => spans.length > 0),
  );

  const linesOf = (spans: Span[]) => spans.map((span) => explanation.lines.rangeOf(span));
</script>

{#if observations.length > 0}
  <section class="stack">
    <h3 class="section-title">Worth knowing</h3>
    <ul class="stack">
      {#each observations as { text, spans }, index (index)}
        <li><Prose {text} /> (<LinesLink path={detail.path} lines={linesOf(spans)} />).</li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  .stack {
    --gap: var(--space-1);
  }
</style>
