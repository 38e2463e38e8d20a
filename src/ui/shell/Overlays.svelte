<!-- What floats over the page: the open dialog, the notices and a tip. -->
<script lang="ts">
  import Boundary from '../kit/Boundary.svelte';
  import Tip from '../kit/Tip.svelte';
  import Toasts from '../kit/Toasts.svelte';
  import { dialogs } from '../state';
</script>

{#each dialogs.current ? [dialogs.current] : [] as dialog (dialog)}
  <Boundary><dialog.content {...dialog.props} /></Boundary>
{/each}
<Toasts />
<Tip />
