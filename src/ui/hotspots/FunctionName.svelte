<script lang="ts">
  import type { FunctionSummary } from '../../engine/analysis';

  let { summary }: { summary: FunctionSummary } = $props();
</script>

<span class="truncate" class:keep-end={summary.qualifiedName !== summary.name}>
  <bdi>{summary.qualifiedName}</bdi>
</span>

<style>
  span {
    display: block;
  }
</style>
