import { tick } from 'svelte';
import { layout } from '../state';
import type { Pane } from '../state/layout.svelte';

/** What takes the focus in each pane: the first of these that is there. */
const TARGETS: Record<Pane, string[]> = {
  functions: [
    '[data-lesson]:not([hidden]) h3[tabindex]',
    'section [aria-current=true]',
    'li > [tabindex="0"]',
  ],
  code: ['[aria-label=Code]', 'button'],
  analysis: ['[role=tab][aria-selected=true]'],
};

export async function focusPane(pane: Pane): Promise<void> {
  layout.pane = pane;
  await tick();
  const found = TARGETS[pane].map((target) =>
    document.querySelector<HTMLElement>(`[data-pane=${pane}] ${target}`),
  );
  found.find(Boolean)?.focus();
}
