import type { Prose } from '../text/prose';
import type { LineRange } from '../text/span';

export interface Finding {
  id: string;
  /** Stable across edits that move lines; what a dismissal is stored under. */
  key: string;
  path: string;
  text: Prose;
  lines: LineRange[];
}
