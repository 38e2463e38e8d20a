<script lang="ts">
  import type { DesignScope, FunctionPurity, Purity } from '../../../engine/findings/model';
  import { sumOver } from '../../../engine/text/collections';
  import { capitalised, listOf } from '../../../engine/text/prose';
  import type { Tone } from '../../kit/types';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Badge from '../../kit/Badge.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Prose from '../../kit/Prose.svelte';
  import PlaceLink from './PlaceLink.svelte';

  let { purity, scope }: { purity: FunctionPurity[]; scope: DesignScope } = $props();

  const TONES: Record<Purity, Tone> = { pure: 'good', unknown: 'neutral', effectful: 'warning' };
  const RULE_OF_THUMB = 80;

  const linesOf = (functions: FunctionPurity[]): number => sumOver(functions, ({ loc }) => loc);
  const shares = $derived(
    (Object.keys(TONES) as Purity[]).map((kind) => {
      const lines = linesOf(purity.filter((fn) => fn.purity === kind));
      return { kind, percent: Math.round((100 * lines) / Math.max(1, linesOf(purity))) };
    }),
  );
</script>

{#snippet mark({ purity: kind }: FunctionPurity)}<Badge tone={TONES[kind]}>
    {capitalised(kind)}
  </Badge>{/snippet}

<section class="stack" aria-label="Pure logic and effects">
  <h3 class="section-title"><GuideLink topic="purity">Pure logic and effects</GuideLink></h3>
  {#if scope === 'function' && purity[0]}
    <p>{@render mark(purity[0])} <Prose text={purity[0].reason} /></p>
  {:else}
    <div class="bar" aria-hidden="true">
      {#each shares as { kind, percent } (kind)}<span data-tone={TONES[kind]} style:flex-grow={percent}
        ></span>{/each}
      <i style:left="{RULE_OF_THUMB}%"></i>
    </div>
    <p>
      By lines, its functions are {listOf(
        shares.flatMap(({ kind, percent }) => (percent || kind === 'pure' ? `${percent}% ${kind}` : [])),
      )}.
      <span class="muted">The rule of thumb, marked above, is {RULE_OF_THUMB}% pure.</span>
    </p>
    <Disclosure title="Each function" count={purity.length}>
      <ul class="stack">
        {#each purity as fn (fn.key)}
          <li>
            <p class="row"><span class="grow"><PlaceLink place={fn} /></span>{@render mark(fn)}</p>
            {#if fn.purity !== 'pure'}<p class="muted small"><Prose text={fn.reason} /></p>{/if}
          </li>
        {/each}
      </ul>
    </Disclosure>
  {/if}
</section>

<style>
  section {
    overflow-wrap: anywhere;
  }
  .bar {
    position: relative;
    display: flex;
    height: 8px;
    margin-top: 2px;
  }
  .bar span {
    background: var(--tone);
  }
  .bar [data-tone='warning'] {
    background: color-mix(in srgb, var(--tone) 35%, var(--tone-soft));
  }
  .bar [data-tone='neutral'] {
    background: var(--border-strong);
  }
  i {
    position: absolute;
    inset-block: -4px;
    width: 2px;
    background: var(--text);
  }
</style>
