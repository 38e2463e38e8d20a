<script lang="ts">
  import Braces from '@lucide/svelte/icons/braces';
  import Download from '@lucide/svelte/icons/download';
  import FileCode from '@lucide/svelte/icons/file-code';
  import FileDiff from '@lucide/svelte/icons/file-diff';
  import FileText from '@lucide/svelte/icons/file-text';
  import type { ReportFormat } from '../../engine/report/model';
  import { causeOf } from '../kit/cause';
  import Menu from '../kit/Menu.svelte';
  import type { MenuEntry } from '../kit/types';
  import { notices, tasks, workspace } from '../state';
  import { saveFile } from './save-file';

  async function report(format: ReportFormat): Promise<void> {
    try {
      await tasks.run('Exporting', async (controls) =>
        (await import('./report')).exportReport(format, controls),
      );
    } catch (error) {
      notices.fail(`Nothing was exported. ${causeOf(error)}`);
    }
  }

  const items: MenuEntry[] = $derived([
    {
      label: 'Markdown report',
      description: 'Verdicts, sketches and your notes, to read',
      icon: FileText,
      onselect: () => report('md'),
    },
    {
      label: 'JSON report',
      description: 'Every function, for other tools',
      icon: Braces,
      onselect: () => report('json'),
    },
    {
      label: 'Patch',
      description: 'The exact rewrites, for git apply',
      icon: FileDiff,
      onselect: () => report('patch'),
    },
    'separator',
    {
      label: 'Save this file',
      description: 'With its own encoding and line endings',
      icon: FileCode,
      disabled: !workspace.file,
      onselect: () => workspace.file && saveFile(workspace.file),
    },
  ]);
</script>

<Menu {items} icon={Download} align="end">Export</Menu>
