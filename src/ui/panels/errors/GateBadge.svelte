<script lang="ts">
  import type { Gated } from '../../../engine/errors/model';
  import Badge from '../../kit/Badge.svelte';
  import type { Tone } from '../../kit/types';

  let { of: gated }: { of: Gated } = $props();
  const { gate, wantsAttention } = $derived(gated);

  const tones: Record<Gated['gate'], Tone> = { PASS: 'good', FAIL: 'danger', OPEN: 'warning' };
</script>

<Badge tone={wantsAttention || gate === 'PASS' ? tones[gate] : 'neutral'}>{gate}</Badge>
