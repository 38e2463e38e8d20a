import { editor } from 'monaco-editor/editor';
import type { Theme } from '../../state/preferences.svelte';

/** Monaco's colours, and the design token that each takes. */
const COLOURS = {
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBorder': 'hover',
  'editorBracketMatch.background': 'hover',
  'editorBracketMatch.border': 'hover',
  'editorLineNumber.foreground': 'text-muted',
  'editorLineNumber.activeForeground': 'text',
  'editorIndentGuide.background1': 'border',
  'editorIndentGuide.activeBackground1': 'border-strong',
  'editorWidget.background': 'surface-raised',
  'editorWidget.border': 'border-strong',
  'editorHoverWidget.background': 'surface-raised',
  'editorHoverWidget.border': 'border-strong',
  'editorError.foreground': 'danger',
  'menu.background': 'surface-raised',
  'editorHoverWidget.foreground': 'text',
  'scrollbarSlider.background': 'border',
  'scrollbarSlider.hoverBackground': 'border-strong',
  'scrollbarSlider.activeBackground': 'border-strong',
  foreground: 'text',
  focusBorder: 'accent',
  // Brackets are left uncoloured, so that the tints are the only colour that means something.
  ...Object.fromEntries(
    [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, 'text-muted']),
  ),
  'editorBracketHighlight.unexpectedBracket.foreground': 'text-muted',
};

const SYNTAX = {
  '': 'text',
  comment: 'text-muted',
  delimiter: 'text-muted',
  keyword: 'accent',
  tag: 'accent',
  metatag: 'accent',
  string: 'good',
  regexp: 'good',
  number: 'warning',
  constant: 'warning',
  type: 'mixed',
  annotation: 'mixed',
  attribute: 'mixed',
};

/** Call it when the page has that theme: the colours are read from the page. */
export function applyTheme(theme: Theme): void {
  editor.defineTheme(`untangle-${theme}`, {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(SYNTAX).map(([token, name]) => ({ token, foreground: hexOf(name) })),
    colors: Object.fromEntries(Object.entries(COLOURS).map(([colour, name]) => [colour, hexOf(name)])),
  });
  editor.setTheme(`untangle-${theme}`);
}

function hexOf(token: string): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.cssText = `color: var(--${token}); forced-color-adjust: none`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels
    .slice(0, 3)
    .map((channel) => Number(channel).toString(16).padStart(2, '0'))
    .join('')}`;
}
