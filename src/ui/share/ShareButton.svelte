<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import Button from '../kit/Button.svelte';
  import { showClassLink } from '../lessons/dialogs';
  import { dialogs, workspace } from '../state';

  /** A link to a teacher's workspace would open their draft for editing, which is no use to a class. */
  function share(): void {
    const role = workspace.course?.role;
    if (role === 'author' || role === 'preview') showClassLink();
    else void dialogs.open(() => import('./ShareDialog.svelte'), {});
  }
</script>

<Button variant="ghost" icon={Link} onclick={share}>Share</Button>
