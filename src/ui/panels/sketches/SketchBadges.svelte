<script lang="ts">
  import type { Confidence } from '../../../engine/language/technique';
  import { formOf, type Sketch } from '../../../engine/sketches/model';
  import Badge from '../../kit/Badge.svelte';
  import FormBadge from './FormBadge.svelte';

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
  <FormBadge form={formOf(sketch)} />
  <Badge title={meaning}>{label}</Badge>
</span>

<style>
  span {
    --gap: var(--space-1);
  }
</style>
