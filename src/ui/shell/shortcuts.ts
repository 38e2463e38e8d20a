import { openGuide } from '../guide/open';
import { isInOverlay, isTextField } from '../kit/focus';
import { PANELS } from '../panels';
import { compareSketch, openLinterOutput, planSelected } from '../panels/sketches/open';
import { analysis, changes, dialogs, editor, explanation, layout, preferences, workspace } from '../state';
import { focusPane } from './focus-pane';

export interface Shortcut {
  /** A `KeyboardEvent.key`, after `Mod+` if it needs Ctrl or ⌘. */
  key: string;
  label: string;
  run: () => unknown;
  /** It works while typing too. */
  inFields?: boolean;
}

export const SHORTCUTS: readonly Shortcut[] = [
  { key: 'j', label: 'Next function by rank', run: () => stepThroughRanks(1) },
  { key: 'k', label: 'Previous function by rank', run: () => stepThroughRanks(-1) },
  { key: 'f', label: 'Go to the function list', run: () => focusPane('functions') },
  { key: 'e', label: 'Go to the editor', run: goToEditor },
  { key: 'Escape', label: 'Leave the editor', run: leaveEditor, inFields: true },
  ...PANELS.map(({ id, label }, index) => ({
    key: String(index + 1),
    label: `Show ${label}`,
    run: () => layout.showPanel(id),
  })),
  { key: 'd', label: 'Compare the best sketch', run: compareBestSketch },
  { key: 'p', label: 'Plan a refactoring', run: planSelected },
  { key: 'l', label: 'Paste linter output', run: openLinterOutput },
  { key: 'Mod+z', label: 'Undo the last sketch or plan', run: () => changes.canUndo && changes.undo() },
  { key: 'g', label: 'Open the Guide', run: () => openGuide() },
  { key: 't', label: 'Switch the theme', run: () => preferences.toggleTheme() },
  { key: '?', label: 'Show these shortcuts', run: showShortcuts },
];

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || isInOverlay(event.target) || dialogs.current) return;
  const key = event.ctrlKey || event.metaKey ? `Mod+${event.key}` : event.key;
  const shortcut = SHORTCUTS.find((candidate) => candidate.key === key);
  if (!shortcut || (isTextField(event.target) && !shortcut.inFields)) return;
  if (key.length === 1 && !preferences.singleKeys) return;
  event.preventDefault();
  shortcut.run();
}

export function showShortcuts(): void {
  void dialogs.open(() => import('./ShortcutsDialog.svelte'), {});
}

function stepThroughRanks(step: number): void {
  const { ranked, selected } = analysis;
  const next = ranked[ranked.findIndex(({ summary }) => summary === selected) + step];
  if (next) editor.goTo(next.path, next.summary);
}

function goToEditor(): void {
  workspace.select({ view: 'code' });
  void focusPane('code');
}

function leaveEditor(): void {
  if (document.activeElement?.ariaLabel === 'Code') void focusPane('analysis');
}

function compareBestSketch(): void {
  const best = explanation.detail?.sketches[0];
  layout.showPanel('sketches');
  if (best) compareSketch(best);
}
