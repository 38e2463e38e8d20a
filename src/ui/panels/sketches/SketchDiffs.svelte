<script lang="ts">
  import ColouredDiff from '../../kit/ColouredDiff.svelte';
  import { workspace } from '../../state';
  import type { TextChange } from '../../state/sketched-texts';

  let { files, maxHeight }: { files: TextChange[]; maxHeight?: string } = $props();
</script>

{#each files as { path, before, after, edits } (path)}
  {#if files.length > 1 || path !== workspace.path}<p class="section-title">{path}</p>{/if}
  <ColouredDiff {path} {before} {after} {edits} {maxHeight} />
{/each}
