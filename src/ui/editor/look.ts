// What the two editors share, so that one can take over from the other unnoticed.
import type { Span } from '../../engine/text/span';

export const LINE_HEIGHT = 20;
export const TOP_PADDING = 10;
export const EMPTY_PROMPT = 'Paste or type code here';

export interface Handover {
  selection: Span;
  scrollTop: number;
  focused: boolean;
}
