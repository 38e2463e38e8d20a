<!-- A step's text. Whatever it holds goes into the page as text nodes. -->
<script lang="ts">
  import type { Lesson, LessonText, Step } from '../../lessons/model';
  import { blocksOf, withFigures, type Run } from '../../lessons/text';
  import CodeBlock from '../kit/CodeBlock.svelte';
  import Prose from '../kit/Prose.svelte';
  import { workspace } from '../state';
  import { startingPoint } from './starting-point.svelte';

  let { text = '', lesson, step }: { text?: LessonText; lesson: Lesson; step: Step } = $props();
  const start = $derived(text.includes('{{') ? startingPoint(lesson, step) : undefined);
  const blocks = $derived(blocksOf(withFigures(text, start?.detail?.summary.metrics)));
</script>

{#snippet line(runs: Run[])}
  {#each runs as run, index (index)}
    {#if run.style === 'bold'}<strong><Prose text={run.text} /></strong>
    {:else if run.style === 'code'}<Prose text={`\`${run.text}\``} />
    {:else}{run.text}{/if}
  {/each}
{/snippet}

{#if blocks.length > 0}
  <div class="text stack" aria-busy={start && !start.detail && !start.fault}>
    {#each blocks as block, index (index)}
      {#if block.kind === 'paragraph'}
        <p>{@render line(block.runs)}</p>
      {:else if block.kind === 'code'}
        <CodeBlock code={block.text} label="Example" language={workspace.file?.language} />
      {:else}
        <svelte:element this={block.kind === 'numbers' ? 'ol' : 'ul'} class="list">
          {#each block.items as item, place (place)}<li>{@render line(item)}</li>{/each}
        </svelte:element>
      {/if}
    {/each}
  </div>
{/if}

<style>
  .text {
    gap: 0.7em;
    overflow-wrap: anywhere;
  }
  .text :global(pre) {
    white-space: pre-wrap;
  }
  .list {
    padding-left: 1.4em;
    list-style: revert;
  }
  li + li {
    margin-top: 0.3em;
  }
  strong {
    font-weight: 600;
  }
</style>
