<script lang="ts">
  import type { FunctionDetail } from '../../../engine/analysis';
  import Prose from '../../kit/Prose.svelte';

  let { detail }: { detail: FunctionDetail } = $props();
</script>

<p><Prose text={detail.classification.rationale} /></p>
