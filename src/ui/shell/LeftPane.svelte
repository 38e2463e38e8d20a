<script lang="ts">
  import FunctionLists from '../hotspots/FunctionLists.svelte';
</script>

<FunctionLists />
