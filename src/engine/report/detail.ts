// What the engine hands out. All of it is plain data that crosses a worker boundary.
import type { Analysis } from '../errors/checklist/item';
import type { Checklist } from '../errors/model';
import type { Finding } from '../findings/model';

/** The deep pass over one function. */
export interface FunctionDetail extends Analysis {
  checklist: Checklist;
  findings: Finding[];
}
