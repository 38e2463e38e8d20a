<script lang="ts">
  import FileArchive from '@lucide/svelte/icons/file-archive';
  import FileCode from '@lucide/svelte/icons/file-code';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import GitCommit from '@lucide/svelte/icons/git-commit-horizontal';
  import Menu from '../kit/Menu.svelte';
  import type { MenuEntry } from '../kit/types';
  import { dialogs } from '../state';
  import { take } from './take';

  let files = $state<HTMLInputElement>();
  let folder = $state<HTMLInputElement>();

  function chooseFiles(accept: string): void {
    if (!files) return;
    files.accept = accept;
    files.click();
  }

  const items: MenuEntry[] = [
    {
      label: 'Files…',
      description: 'Added to this workspace',
      icon: FileCode,
      onselect: () => chooseFiles(''),
    },
    {
      label: 'Folder…',
      description: 'A new workspace, with its git history',
      icon: FolderOpen,
      onselect: () => folder?.click(),
    },
    { label: 'Zip…', description: 'A new workspace', icon: FileArchive, onselect: () => chooseFiles('.zip') },
    'separator',
    {
      label: 'Git history…',
      description: 'Rank what changes often higher',
      icon: GitCommit,
      onselect: () => void dialogs.open(() => import('./HistoryDialog.svelte'), {}),
    },
  ];

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const chosen = [...(input.files ?? [])];
    // Otherwise choosing the same file again would do nothing.
    input.value = '';
    void take(chosen);
  }
</script>

<Menu {items} icon={FolderOpen} align="end">Open</Menu>
<input
  bind:this={files}
  class="visually-hidden"
  tabindex="-1"
  type="file"
  multiple
  aria-label="Open files"
  {onchange}
/>
<input
  bind:this={folder}
  class="visually-hidden"
  tabindex="-1"
  type="file"
  webkitdirectory
  aria-label="Open folder"
  {onchange}
/>
