import type { Sketch } from '../techniques/model';
import type { Prose } from '../text/prose';
import type { LineRange } from '../text/span';

export type ErrorLevel = 'define-out' | 'mask' | 'aggregate' | 'crash' | 'expose';

export interface ErrorRow {
  id: string;
  condition: Prose;
  technique: ErrorLevel;
  gate: 'PASS' | 'FAIL' | 'OPEN';
  reasoning: Prose;
  lines: LineRange[];
  sketch?: Sketch;
}

export interface ErrorReview {
  rows: ErrorRow[];
}

export interface ChecklistItem {
  id: string;
  text: Prose;
  state: 'measured' | 'failed' | 'not-applicable' | 'ticked' | 'stale' | 'open';
  evidence?: Prose;
}

export interface Checklist {
  transformation: ChecklistItem[];
  beforeMerge: ChecklistItem[];
  complete: boolean;
}
