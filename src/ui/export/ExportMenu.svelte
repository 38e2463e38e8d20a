<script lang="ts">
  import Braces from '@lucide/svelte/icons/braces';
  import Download from '@lucide/svelte/icons/download';
  import FileCode from '@lucide/svelte/icons/file-code';
  import FileDiff from '@lucide/svelte/icons/file-diff';
  import FileText from '@lucide/svelte/icons/file-text';
  import Files from '@lucide/svelte/icons/files';
  import Send from '@lucide/svelte/icons/send';
  import Flask from '@lucide/svelte/icons/flask-conical';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { runtimeOf } from '../../runtimes/languages';
  import { isEdited } from '../../workspace/starting-text';
  import { openTests } from '../compare/open';
  import { causeOf } from '../kit/cause';
  import Menu from '../kit/Menu.svelte';
  import type { MenuEntry } from '../kit/types';
  import { analysis, notices, tasks, workspace } from '../state';
  import type { TaskControls } from '../state/tasks.svelte';
  import { openChangedFiles } from './open-changed';

  async function run(job: (controls: TaskControls) => Promise<void>): Promise<void> {
    try {
      await tasks.run('Exporting', job);
    } catch (error) {
      notices.fail(`Nothing was exported. ${causeOf(error)}`);
    }
  }

  const report = (format: 'summary' | 'md' | 'json') =>
    run(async (controls) => (await import('./report')).exportReport(format, controls));

  const save = () =>
    run(async () => {
      const { file } = workspace;
      if (file) (await import('./save-file')).saveFile(file);
    });

  const hasEdits = $derived(workspace.files.some(isEdited));

  const items: MenuEntry[] = $derived([
    {
      label: 'One-page summary',
      description: 'What to fix first, to send to a colleague',
      icon: Send,
      onselect: () => report('summary'),
    },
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
    'separator',
    {
      label: 'My changes',
      description: hasEdits
        ? 'A patch of all that you typed and applied'
        : 'Nothing has changed since opening',
      icon: FileDiff,
      disabled: !hasEdits,
      onselect: () => run(async () => (await import('./patches')).exportMyChanges()),
    },
    {
      label: 'Suggested rewrites',
      description: hasEdits
        ? 'A patch to apply after “My changes”'
        : 'A patch of the exact rewrites of every hotspot',
      icon: WandSparkles,
      onselect: () => run(async (controls) => (await import('./patches')).exportSuggestedRewrites(controls)),
    },
    {
      label: 'Tests for this function…',
      description: 'A pytest or Vitest file of what it does today',
      icon: Flask,
      disabled: !analysis.selected || !runtimeOf(workspace.file?.language ?? ''),
      onselect: openTests,
    },
    'separator',
    {
      label: 'Changed files…',
      description: 'As a zip, or saved back to their folder',
      icon: Files,
      disabled: !hasEdits,
      onselect: openChangedFiles,
    },
    {
      label: 'Save this file',
      description: 'With its own encoding and line endings',
      icon: FileCode,
      disabled: !workspace.file,
      onselect: save,
    },
  ]);
</script>

<Menu {items} icon={Download} align="end">Export</Menu>
