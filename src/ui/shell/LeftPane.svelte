<script lang="ts">
  import HealthButton from '../health/HealthButton.svelte';
  import FunctionLists from '../hotspots/FunctionLists.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import { workspace } from '../state';

  const loadTree = () => import('../files/FileTree.svelte');
  const hasTree = $derived(workspace.files.length > 1 || workspace.current.skipped.length > 0);
  const loadLesson = () => import('../lessons/LessonPane.svelte');
</script>

{#snippet functions()}
  <HealthButton />
  {#if hasTree}
    {#key workspace.id}<Lazy load={loadTree} props={{}} />{/key}
  {/if}
  <FunctionLists />
{/snippet}

{#if workspace.course}
  {#key workspace.id}<Lazy load={loadLesson} props={{ functions }} />{/key}
{:else}
  {@render functions()}
{/if}
