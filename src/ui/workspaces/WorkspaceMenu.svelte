<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Library from '@lucide/svelte/icons/library';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Menu from '../kit/Menu.svelte';
  import type { MenuEntry } from '../kit/types';
  import { dialogs, workspace } from '../state';
  import { newWorkspace } from '../state/new-workspace';
  import { duplicate, remove } from './actions';
  import { exportWorkspace } from './export';
  import { saving } from './saving.svelte';

  const name = $derived(workspace.current.name);
  const manage = (renaming?: string) => dialogs.open(() => import('./WorkspacesDialog.svelte'), { renaming });

  async function openCopy(): Promise<void> {
    const copy = await duplicate(saving.openId);
    if (copy) saving.open(copy);
  }

  const items: MenuEntry[] = [
    { label: 'New workspace', icon: Plus, onselect: () => saving.open(newWorkspace()) },
    { label: 'All workspaces…', description: 'Switch or import', icon: Library, onselect: () => manage() },
    'separator',
    { label: 'Rename…', icon: Pencil, onselect: () => manage(saving.openId) },
    { label: 'Duplicate', icon: Copy, onselect: openCopy },
    { label: 'Export workspace file', icon: Download, onselect: () => exportWorkspace(workspace.current) },
    { label: 'Delete', icon: Trash, danger: true, onselect: () => remove({ id: saving.openId, name }) },
  ];
</script>

<Menu {items} chevron aria-label="Workspace: {name}">{name}</Menu>
