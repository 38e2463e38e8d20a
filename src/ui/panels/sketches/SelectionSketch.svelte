<!-- Offers to extract the lines that are selected in the editor. -->
<script lang="ts">
  import Scissors from '@lucide/svelte/icons/scissors';
  import type { Declined, Sketch } from '../../../engine/sketches/model';
  import { atRange } from '../../../engine/text/prose';
  import type { FunctionId } from '../../../engine/text/source';
  import type { LineRange } from '../../../engine/text/span';
  import { causeOf } from '../../kit/cause';
  import { analysis } from '../../state';
  import Button from '../../kit/Button.svelte';
  import Callout from '../../kit/Callout.svelte';
  import Prose from '../../kit/Prose.svelte';
  import SketchCard from './SketchCard.svelte';

  let { id, lines }: { id: FunctionId; lines: LineRange } = $props();
  let answer = $state.raw<Promise<Sketch | Declined>>();
</script>

{#snippet refusal(reason: string)}
  <div role="status">
    <Callout tone="warning" title="These lines cannot be extracted"><Prose text={reason} /></Callout>
  </div>
{/snippet}

{#if answer}
  {#await answer}
    <p class="muted" role="status">Following the data through {atRange(lines)}…</p>
  {:then result}
    {#if 'edits' in result}<SketchCard sketch={result} {id} {lines} />{:else}{@render refusal(
        result.reason,
      )}{/if}
  {:catch error}
    {@render refusal(causeOf(error))}
  {/await}
{:else}
  <Button
    icon={Scissors}
    onclick={() => (answer = analysis.engine.sketch(id, 'extract-function', { lines }))}
  >
    Extract the selected {atRange(lines)}
  </Button>
{/if}
