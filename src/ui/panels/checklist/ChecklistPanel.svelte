<script lang="ts">
  import Flask from '@lucide/svelte/icons/flask-conical';
  import { gatedSketches, remainingIn } from '../../../engine/errors/checklist/gate';
  import { itemsOnMade } from '../../../engine/errors/checklist/made';
  import { EXCUSES } from '../../../engine/errors/excuses';
  import { PRECEDENCE } from '../../../engine/errors/guide';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { counted } from '../../../engine/text/prose';
  import { runtimeOf } from '../../../runtimes/languages';
  import { checkOf } from '../../compare/checks';
  import { openTests } from '../../compare/open';
  import { yourChange } from '../../compare/your-change.svelte';
  import Button from '../../kit/Button.svelte';
  import { analysis, explanation, workspace } from '../../state';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import SketchCard from '../sketches/SketchCard.svelte';
  import { isForUser } from './for-user';
  import Items from './Items.svelte';

  let { detail }: { detail: FunctionDetail } = $props();

  const { transformation, beforeMerge } = $derived(detail.checklist);
  const left = $derived(remainingIn(transformation).length);
  const made = $derived.by(() => {
    const {
      path,
      summary: { key },
      fingerprint,
    } = detail;
    const change = yourChange.current;
    const { ticks = {} } = workspace.notesOn({ path, key });
    if (change?.after.key !== key) return [];
    return itemsOnMade(change, { of: ticks, now: fingerprint }, checkOf(change.request).result?.functions[0]);
  });
  const leftInAll = $derived(left + remainingIn([...made, ...beforeMerge]).length);
  const mergeLeads = $derived(!transformation.some(isForUser));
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

{#snippet merge()}
  <section aria-labelledby="before-merge">
    <h3 id="before-merge" class="section-title">Before you merge</h3>
    <Items {detail} items={beforeMerge} />
    {#if runtimeOf(workspace.file?.language ?? '')}
      <Button class="tests" icon={Flask} onclick={openTests}>Tests to take away</Button>
    {/if}
  </section>
{/snippet}

<p class="lead" class:complete={leftInAll === 0}>
  {leftInAll === 0 ? 'Nothing is left to do.' : `${counted(leftInAll, 'thing is', 'things are')} left to do.`}
</p>

{#if made.length > 0}
  <section aria-labelledby="made">
    <h3 id="made" class="section-title">The change that you made</h3>
    <Items {detail} items={made} showsMeasured />
  </section>
{/if}

{#if mergeLeads}{@render merge()}{/if}

<section aria-labelledby="transformation">
  <div class="row">
    <h3 id="transformation" class="section-title grow">
      <GuideLink topic="checklist">Transformation</GuideLink>
    </h3>
    <p class="small" class:complete={left === 0} role="status">
      {left === 0 ? 'Complete' : `${counted(left, 'item')} to go`}
    </p>
  </div>
  <p class="muted small">
    What a sketch would do. A change to how it fails, or to how it is called, is shown once these are done.
  </p>
  <Items {detail} items={transformation} />
</section>

<!-- A draft that fails says why in the Design panel, where it was opened. -->
{#key detail.madeFor}
  {#await draft && analysis.engine.designDraft(draft).catch(() => undefined) then sketch}
    {#if sketch && 'edits' in sketch}<SketchCard {sketch} />{/if}
  {/await}
{/key}
{#each gated as sketch, index (index)}<SketchCard {sketch} />{/each}

{#if !mergeLeads}{@render merge()}{/if}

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
  section :global(.tests) {
    margin-top: var(--space-2);
  }
  .lead {
    font-size: var(--text-large);
    font-weight: 600;
  }
  .complete {
    color: var(--good);
  }
</style>
