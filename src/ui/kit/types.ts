import type { Component } from 'svelte';

export type Icon = Component;

export type Tone =
  'neutral' | 'accent' | 'essential' | 'mixed' | 'accidental' | 'good' | 'warning' | 'danger';

export interface MenuItem {
  label: string;
  onselect: () => void;
  icon?: Icon;
  /** A second line under the label. */
  description?: string;
  /** Short text at the far end, such as a shortcut. */
  hint?: string;
  /** Set on each item of a choice, true on the chosen one. */
  checked?: boolean;
  disabled?: boolean;
  danger?: boolean;
}

export type MenuEntry = MenuItem | { heading: string } | 'separator';
