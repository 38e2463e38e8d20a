<script lang="ts">
  import PencilLine from '@lucide/svelte/icons/pencil-line';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import type { Confidence } from '../../../engine/language/technique';
  import type { Sketch } from '../../../engine/sketches/model';
  import Badge from '../../kit/Badge.svelte';

  let { sketch }: { sketch: Sketch } = $props();

  const CONFIDENCE: Record<Confidence, [label: string, meaning: string]> = {
    'auto-apply': [
      'Auto-apply',
      'A mechanical change that needs no judgement. It is still only applied when you ask.',
    ],
    suggest: ['Suggest', 'Usually better. Read it before you apply it.'],
    'flag-for-review': ['Flag for review', 'A design choice: have someone who knows the code look at it.'],
  };
  const [label, meaning] = $derived(CONFIDENCE[sketch.confidence]);
</script>

<span class="row">
  {#if sketch.exact}
    <Badge
      tone="good"
      icon={ShieldCheck}
      title="It compiles wherever the original did, and behaves the same."
    >
      Exact
    </Badge>
  {:else}
    <Badge tone="warning" icon={PencilLine} title="It needs a person to finish it.">Draft</Badge>
  {/if}
  <Badge title={meaning}>{label}</Badge>
</span>

<style>
  span {
    --gap: var(--space-1);
  }
</style>
