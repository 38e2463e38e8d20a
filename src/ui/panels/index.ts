import type { Component } from 'svelte';
import type { FunctionDetail } from '../../engine/report/detail';
import type { PanelId } from '../../workspace/model';

/** The one panel that can be shown before the advice has come. */
export const loadWhy = (): Promise<typeof import('./why/WhyPanel.svelte')> => import('./why/WhyPanel.svelte');

export interface Panel {
  id: PanelId;
  label: string;
  load: () => Promise<{ default: Component<{ detail: FunctionDetail }> }>;
  /** How many things in it want attention. */
  count?: (detail: FunctionDetail) => number;
}

/** The tabs of the right pane, in order. */
export const PANELS: readonly [Panel, ...Panel[]] = [
  { id: 'why', label: 'Why', load: loadWhy },
  {
    id: 'sketches',
    label: 'Sketches',
    load: () => import('./sketches/SketchesPanel.svelte'),
    count: ({ sketches }) => sketches.length,
  },
  {
    id: 'errors',
    label: 'Errors',
    load: () => import('./errors/ErrorsPanel.svelte'),
    count: ({ errors }) => [...errors.rows, ...errors.proposals].filter((row) => row.wantsAttention).length,
  },
  {
    id: 'design',
    label: 'Design',
    load: () => import('./design/DesignPanel.svelte'),
    count: ({ findings }) => findings.length,
  },
  { id: 'checklist', label: 'Checklist', load: () => import('./checklist/ChecklistPanel.svelte') },
];
