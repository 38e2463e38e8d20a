import { MediaQuery } from 'svelte/reactivity';
import type { PanelId } from '../../workspace/model';
import { workspace } from './workspace.svelte';

export type Pane = 'functions' | 'code' | 'analysis';

const narrow = new MediaQuery('max-width: 860px');
const tiny = new MediaQuery('max-width: 560px');
const touchOnly = new MediaQuery('(pointer: coarse) and (hover: none)');

class Layout {
  /** The one pane that a narrow screen shows. */
  pane = $state<Pane>('code');

  get isNarrow(): boolean {
    return narrow.current;
  }

  get isTouch(): boolean {
    return touchOnly.current;
  }

  /** Monaco cannot be used by touch, and needs some width. */
  get isPhone(): boolean {
    return this.isTouch || tiny.current;
  }

  showPanel(panel: PanelId): void {
    workspace.select({ panel });
    this.pane = 'analysis';
  }
}

export const layout = new Layout();
