<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Assessment } from '../../../engine/survey/model';
  import { counted } from '../../../engine/text/prose';
  import { explanation, layout } from '../../state';
  import Button from '../../kit/Button.svelte';
  import Callout from '../../kit/Callout.svelte';
  import Lazy from '../../kit/Lazy.svelte';
  import Prose from '../../kit/Prose.svelte';
  import EvidenceList from './EvidenceList.svelte';
  import Figures from './Figures.svelte';
  import Observations from './Observations.svelte';
  import ShareBar from './ShareBar.svelte';
  import VerdictSection from './VerdictSection.svelte';

  let { detail }: { detail: Assessment } = $props();
  const { classification, summary, path } = $derived(detail);
  const sketches = $derived(explanation.detail?.sketches ?? []);
  const sides = $derived(
    classification.verdict === 'ESSENTIAL'
      ? (['essential', 'accidental'] as const)
      : (['accidental', 'essential'] as const),
  );
  const loadPicture = () => import('../../picture/Picture.svelte');
</script>

<VerdictSection {detail}>
  <ShareBar {classification} />
</VerdictSection>

<div class="stack">
  <Lazy load={loadPicture} props={{ detail }} />
  {#if sketches.length > 0}
    <div>
      <Button variant="primary" onclick={() => layout.showPanel('sketches')}>
        See {counted(sketches.length, 'way')} to simplify it <ArrowRight />
      </Button>
    </div>
  {/if}
</div>

{#if summary.partlyParsed}
  <Callout tone="warning" icon={TriangleAlert} title="Partly parsed">
    It holds a syntax error, so its figures are approximate and no rewrite is exact.
  </Callout>
{/if}

{#if classification.why}
  <section class="stack why">
    <h3 class="section-title">{summary.hotspot ? 'Why it is complex' : 'What it costs to read'}</h3>
    <p><Prose text={classification.why} /></p>
  </section>
{/if}

{#each sides as leans (leans)}<EvidenceList {path} evidence={classification.evidence} {leans} />{/each}
<Figures {detail} />
<Observations {detail} />

<style>
  .why {
    --gap: var(--space-1);
  }
</style>
