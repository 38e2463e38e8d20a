<script lang="ts">
  import { leadOf } from '../../../engine/report/leads';
  import type { Evidence } from '../../../engine/verdict/model';
  import { savingText } from '../../../engine/verdict/share';
  import GuideLink from '../../guide/GuideLink.svelte';
  import LinesLink from '../../kit/LinesLink.svelte';
  import Prose from '../../kit/Prose.svelte';
  import { explanation, layout } from '../../state';
  import { compareSketch } from '../sketches/open';

  let { path, evidence, leans }: { path: string; evidence: Evidence[]; leans: Evidence['leans'] } = $props();

  const TITLES = { essential: 'Inherent in the problem', accidental: 'Structural, and can go' };
  const items = $derived(evidence.filter((item) => item.leans === leans));
</script>

{#if items.length > 0}
  <section>
    <h3 class="section-title"><GuideLink topic="verdicts">{TITLES[leans]}</GuideLink></h3>
    <ul>
      {#each items as item, index (index)}
        {@const saving = savingText(item)}
        {@const lead = explanation.detail && leadOf(item, explanation.detail)}
        <li>
          <LinesLink {path} lines={item.lines}>
            <span class="evidence {leans}-bar"><Prose text={item.text} /></span>
          </LinesLink>
          {#if saving || lead}
            <p class="lead muted small">
              {#if saving}{saving}.{/if}
              {#if lead && 'sketch' in lead}
                <button class="text-link" onclick={() => compareSketch(lead.sketch)}>
                  See the sketch: {lead.sketch.title}
                </button>
              {:else if lead && 'reason' in lead}
                <Prose text={lead.reason} />
              {:else if lead}
                <button class="text-link" onclick={() => layout.showPanel('sketches')}>
                  See it in the simplest form
                </button>
              {/if}
            </p>
          {/if}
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
    display: block;
    padding-left: var(--space-3);
    background-position: left;
    background-size: 3px 100%;
  }
  .lead {
    padding: 0 0 var(--space-2) var(--space-3);
    overflow-wrap: anywhere;
  }
  .lead > button {
    min-height: 24px;
  }
</style>
