<!-- Where room is short, the owner gives way before the function's own name does. -->
<script lang="ts">
  import type { FunctionSummary } from '../../engine/survey/model';

  let { summary }: { summary: FunctionSummary } = $props();
  const { name, qualifiedName } = $derived(summary);
  const owner = $derived(qualifiedName.endsWith(name) ? qualifiedName.slice(0, -name.length) : '');
</script>

<span class="whole">
  <span class="owner muted truncate">{owner}</span><span class="own truncate">
    {qualifiedName.slice(owner.length)}
  </span>
</span>

<style>
  .whole {
    display: flex;
  }
  .owner {
    font-weight: 400;
  }
  .own {
    flex: none;
    max-width: 100%;
  }
</style>
