<script lang="ts">
  import { gatedSketches, remainingIn } from '../../../engine/errors/checklist/gate';
  import { EXCUSES } from '../../../engine/errors/excuses';
  import { PRECEDENCE } from '../../../engine/errors/guide';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { counted } from '../../../engine/text/prose';
  import { analysis, explanation } from '../../state';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import SketchCard from '../sketches/SketchCard.svelte';
  import Item from './Item.svelte';

  let { detail }: { detail: FunctionDetail } = $props();

  const { transformation, beforeMerge } = $derived(detail.checklist);
  const left = $derived(remainingIn(transformation).length);
  const { draft } = $derived(explanation);
  const gated = $derived(gatedSketches(detail).filter(({ technique }) => technique !== draft?.technique));
</script>

{#snippet sayings(pairs: [term: string, text: string, topic?: string][])}
  <dl class="stack small">
    {#each pairs as [term, text, topic] (term)}
      <div>
        <dt>
          {#if topic}<GuideLink {topic}>{term}</GuideLink>{:else}{term}{/if}
        </dt>
        <dd class="muted">{text}</dd>
      </div>
    {/each}
  </dl>
{/snippet}

<section aria-labelledby="transformation">
  <div class="row">
    <h3 id="transformation" class="section-title grow">
      <GuideLink topic="checklist">Transformation</GuideLink>
    </h3>
    <p class="small" class:complete={left === 0} role="status">
      {left === 0 ? 'Complete' : `${counted(left, 'item')} to go`}
    </p>
  </div>
  <p class="muted small">Error and interface changes show once these hold.</p>
  <ol>
    {#each transformation as item (item.id)}<Item {detail} {item} />{/each}
  </ol>
</section>

<!-- A draft that fails says why in the Design panel, where it was opened. -->
{#key detail.madeFor}
  {#await draft && analysis.engine.designDraft(draft).catch(() => undefined) then sketch}
    {#if sketch && 'edits' in sketch}<SketchCard {sketch} />{/if}
  {/await}
{/key}
{#each gated as sketch, index (index)}<SketchCard {sketch} />{/each}

<section aria-labelledby="before-merge">
  <h3 id="before-merge" class="section-title">Before you merge</h3>
  <ul>
    {#each beforeMerge as item (item.id)}<Item {detail} {item} />{/each}
  </ul>
</section>

<div>
  <Disclosure title="The usual excuses">
    {@render sayings(Object.values(EXCUSES).map(({ excuse, reply }) => [`“${excuse}”`, reply]))}
  </Disclosure>
  <Disclosure title="Which principle wins">
    {@render sayings(PRECEDENCE.map(({ title, explanation, id }) => [title, explanation, id]))}
  </Disclosure>
</div>

<style>
  dt,
  [role='status'] {
    font-weight: 500;
  }
  .complete {
    color: var(--good);
  }
</style>
