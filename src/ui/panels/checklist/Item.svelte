<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import CircleMinus from '@lucide/svelte/icons/circle-minus';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import { EXCUSES } from '../../../engine/errors/excuses';
  import type { ChecklistItem } from '../../../engine/errors/model';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import type { Icon, Tone } from '../../kit/types';
  import { layout } from '../../state';
  import { tick, untick } from '../errors/notes';
  import Badge from '../../kit/Badge.svelte';
  import { withPlainFlags } from '../../kit/metric-labels';
  import Prose from '../../kit/Prose.svelte';
  import { wordingOf } from './wording';

  let { detail, item }: { detail: FunctionDetail; item: ChecklistItem } = $props();

  const LOOKS: Record<ChecklistItem['state'], { tone: Tone; Glyph: Icon; label?: string }> = {
    measured: { tone: 'good', Glyph: CircleCheck, label: 'Measured' },
    'not-applicable': { tone: 'neutral', Glyph: CircleMinus, label: 'Does not apply' },
    failed: { tone: 'danger', Glyph: CircleX, label: 'Failed' },
    overruled: { tone: 'warning', Glyph: CircleX, label: 'Overruled' },
    waiting: { tone: 'warning', Glyph: CircleDashed, label: 'Waiting' },
    stale: { tone: 'warning', Glyph: CircleX, label: 'Check again' },
    open: { tone: 'neutral', Glyph: CircleDashed },
    ticked: { tone: 'good', Glyph: CircleCheck },
  };

  const boxId = $props.id();
  const { state, excuse } = $derived(item);
  const { tone, Glyph, label } = $derived(LOOKS[state]);
  const isTickable = $derived(!excuse && ['open', 'ticked', 'stale'].includes(state));
</script>

{#snippet box()}
  <input
    id={boxId}
    type="checkbox"
    checked={state === 'ticked' || state === 'overruled'}
    onchange={(event) => (event.currentTarget.checked ? tick : untick)(detail, item)}
  />
{/snippet}

<li>
  <span class="mark" data-tone={tone}>
    {#if isTickable}{@render box()}{:else}<Glyph />{/if}
  </span>
  <div class="grow">
    <div class="head">
      {#if isTickable}
        <label class="grow" for={boxId}>{wordingOf(item)}</label>
      {:else}
        <span class="grow" class:muted={state === 'not-applicable'}>{wordingOf(item)}</span>
      {/if}
      {#if label}<Badge {tone}>{label}</Badge>{/if}
    </div>
    <p class="muted small">
      {#if state === 'stale'}The code has changed since you ticked this.{/if}
      <Prose text={withPlainFlags(item.evidence ?? '')} />
      {#if state === 'waiting'}<button class="text-link" onclick={() => layout.showPanel('errors')}>
          Answer
        </button>{/if}
    </p>
    {#if excuse}
      <label class="row small overrule">{@render box()} Go ahead anyway</label>
      {#if state === 'overruled'}
        <p class="small" role="status"><em>“{EXCUSES[excuse].excuse}”</em> {EXCUSES[excuse].reply}</p>
      {/if}
    {/if}
  </div>
</li>

<style>
  li {
    display: flex;
    gap: var(--space-2);
    padding-block: 7px;
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  .mark {
    display: flex;
    flex: none;
    align-items: center;
    height: 1.5em;
    color: var(--tone);
  }
  .head {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
  }
  input {
    width: 1.15em;
    height: 1.15em;
    margin: 0;
  }
  label {
    cursor: pointer;
  }
  .overrule {
    --gap: 6px;
    min-height: calc(var(--control) - 4px);
  }
</style>
