<script lang="ts">
  import type { Verdict } from '../../engine/verdict/model';
  import { SIMPLE, VERDICTS } from './verdicts';
  import Badge from './Badge.svelte';

  let { verdict, isSimple, isInControl }: { verdict: Verdict; isSimple?: boolean; isInControl?: boolean } =
    $props();
  const { label, tone, icon, meaning } = $derived(isSimple ? SIMPLE : VERDICTS[verdict]);
</script>

<Badge {tone} {icon} title={meaning} {isInControl}>{label}</Badge>
