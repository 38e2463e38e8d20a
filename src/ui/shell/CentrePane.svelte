<script lang="ts">
  import EditorPane from '../editor/EditorPane.svelte';
</script>

<EditorPane />
