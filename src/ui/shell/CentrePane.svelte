<script lang="ts">
  import EditorPane from '../editor/EditorPane.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import { workspace } from '../state';

  const loadHealth = () => import('../health/HealthView.svelte');
  const showsHealth = $derived(workspace.selection.view === 'health');
</script>

{#if showsHealth}<Lazy load={loadHealth} props={{}} />{/if}
<!-- The editor stays mounted, and so keeps its cursor and its undo history. -->
<div style:display={showsHealth ? 'none' : 'contents'}><EditorPane /></div>
