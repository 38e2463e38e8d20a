<script lang="ts">
  import { LANGUAGES } from '../../../grammars';
  import { languageOfFile } from '../../workspace/intake';
  import type { WorkspaceFile } from '../../workspace/model';
  import Menu from '../kit/Menu.svelte';
  import type { MenuEntry } from '../kit/types';
  import { analysis, workspace } from '../state';
  import { followText, languageName, setLanguage } from './language';

  const file = $derived(workspace.file);

  function choose(target: WorkspaceFile, language: string): void {
    workspace.updateFile(target.path, { languageChosen: true });
    setLanguage(target, language);
  }

  function detect(target: WorkspaceFile): void {
    workspace.updateFile(target.path, { languageChosen: undefined });
    if (target.untitled) followText();
    else setLanguage(target, languageOfFile(target.path, target.text) ?? target.language);
  }

  function itemsFor(target: WorkspaceFile): MenuEntry[] {
    return [
      { label: 'Detect the language', disabled: !target.languageChosen, onselect: () => detect(target) },
      'separator',
      ...LANGUAGES.map(({ id, name, extensions }) => ({
        label: name,
        hint: id === target.language ? undefined : `.${extensions[0]}`,
        checked: id === target.language && !analysis.unread,
        onselect: () => choose(target, id),
      })),
    ];
  }
</script>

{#if file}
  {@const name = analysis.unread?.name ?? languageName(file.language)}
  <Menu items={itemsFor(file)} chevron label="Language: {name}">{name}</Menu>
{/if}
