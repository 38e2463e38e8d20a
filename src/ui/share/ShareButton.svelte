<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import Button from '../kit/Button.svelte';
  import { dialogs } from '../state';
</script>

<Button variant="ghost" icon={Link} onclick={() => dialogs.open(() => import('./ShareDialog.svelte'), {})}>
  Share
</Button>
