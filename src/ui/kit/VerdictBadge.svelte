<script lang="ts">
  import type { Verdict } from '../../engine/verdict/model';
  import { VERDICTS } from './verdicts';
  import Badge from './Badge.svelte';

  let { verdict, isInControl }: { verdict: Verdict; isInControl?: boolean } = $props();
  const { label, tone, icon, meaning } = $derived(VERDICTS[verdict]);
</script>

<Badge {tone} {icon} title={meaning} {isInControl}>{label}</Badge>
