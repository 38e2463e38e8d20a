<script lang="ts">
  import { capitalised } from '../../../engine/text/prose';
  import type { Evidence } from '../../../engine/verdict/model';
  import GuideLink from '../../guide/GuideLink.svelte';
  import LinesLink from '../../kit/LinesLink.svelte';
  import Prose from '../../kit/Prose.svelte';

  let { path, evidence, leans }: { path: string; evidence: Evidence[]; leans: Evidence['leans'] } = $props();

  const TITLES = { essential: 'Inherent in the problem', accidental: 'Structural, and can go' };
  const items = $derived(evidence.filter((item) => item.leans === leans));

  function weightOf({ removable }: Evidence): string {
    const percent = Math.round((removable?.share ?? 0) * 100);
    if (percent === 0) return '';
    return ` · ${percent}% of the burden, ${removable?.measured ? 'measured' : 'estimated'}`;
  }
</script>

{#if items.length > 0}
  <section>
    <h3 class="section-title"><GuideLink topic="verdicts">{TITLES[leans]}</GuideLink></h3>
    <ul>
      {#each items as item, index (index)}
        <li>
          <LinesLink {path} lines={item.lines}>
            <span class="evidence {leans}-bar">
              <span><Prose text={item.text} /></span>
              <span class="muted small">{capitalised(item.test)}{weightOf(item)}</span>
            </span>
          </LinesLink>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  h3 {
    margin-bottom: 2px;
  }
  .evidence {
    display: grid;
    padding-left: var(--space-3);
    background-position: left;
    background-size: 3px 100%;
  }
</style>
