<script lang="ts">
  import { formOf, type Sketch } from '../../../engine/sketches/model';
  import Badge from '../../kit/Badge.svelte';
  import { CONFIDENCE } from '../../kit/confidence';
  import FormBadge from './FormBadge.svelte';

  let { sketch }: { sketch: Sketch } = $props();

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
