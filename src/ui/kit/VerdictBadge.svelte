<script lang="ts">
  import type { Verdict } from '../../engine/classify/model';
  import Badge from './Badge.svelte';
  import { VERDICTS } from './verdicts';

  let { verdict }: { verdict: Verdict } = $props();
  const { label, tone, icon, meaning } = $derived(VERDICTS[verdict]);
</script>

<Badge {tone} {icon} title={meaning}>{label}</Badge>
