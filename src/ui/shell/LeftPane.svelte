<script lang="ts">
  import HealthButton from '../health/HealthButton.svelte';
  import FunctionLists from '../hotspots/FunctionLists.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import { workspace } from '../state';

  const loadTree = () => import('../files/FileTree.svelte');
  const hasTree = $derived(workspace.files.length > 1 || workspace.current.skipped.length > 0);
</script>

<HealthButton />
{#if hasTree}
  {#key workspace.id}<Lazy load={loadTree} props={{}} />{/key}
{/if}
<FunctionLists />
