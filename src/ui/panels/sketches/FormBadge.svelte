<script lang="ts">
  import PencilLine from '@lucide/svelte/icons/pencil-line';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import ShieldQuestion from '@lucide/svelte/icons/shield-question-mark';
  import type { SketchForm } from '../../../engine/sketches/model';
  import Badge from '../../kit/Badge.svelte';

  let { form }: { form: SketchForm } = $props();
</script>

{#if form === 'exact'}
  <Badge tone="good" icon={ShieldCheck} title="It compiles wherever the original did, and behaves the same.">
    Exact
  </Badge>
{:else if form === 'exact if'}
  <Badge
    tone="good"
    icon={ShieldQuestion}
    title="It is complete, and behaves the same if what it assumes holds."
  >
    Exact if
  </Badge>
{:else}
  <Badge tone="warning" icon={PencilLine} title="It needs a person to finish it.">Draft</Badge>
{/if}
