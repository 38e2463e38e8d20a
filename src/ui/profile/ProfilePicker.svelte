<script lang="ts">
  import { PROFILES } from '../../engine/metrics/profiles';
  import Menu from '../kit/Menu.svelte';
  import type { MenuEntry } from '../kit/types';
  import { dialogs, layout, workspace } from '../state';

  const DESCRIPTIONS: Record<string, string> = {
    evidence: 'Length, nesting and parameters alone',
    balanced: 'Adds cyclomatic and cognitive complexity',
    guideline: 'The limits of common style guides',
    strict: 'Low limits, and a floor on maintainability',
  };

  const current = $derived(workspace.profile.name);
  const items = $derived<MenuEntry[]>([
    { heading: 'What counts as a hotspot' },
    ...PROFILES.map((profile) => ({
      label: profile.name,
      description: DESCRIPTIONS[profile.name],
      checked: profile.name === current,
      onselect: () => workspace.update({ profile }),
    })),
    'separator',
    { label: 'Edit thresholds…', onselect: () => dialogs.open(() => import('./ProfileDialog.svelte'), {}) },
  ]);
</script>

<Menu {items} chevron label="Profile: {current}">{current}{layout.isNarrow ? '' : ' profile'}</Menu>
