import type { Subject } from '../language/subject';
import type { Prose } from '../text/prose';
import { weigh } from './weigh';
import { titleOf } from './wording';

/** Sums of the same charges in another order may differ by this much. */
const ROUNDING = 1e-9;

/** Why a rewrite is not offered, if its `result` has a larger accidental share than the function had. */
export function objectionToResult(subject: Subject, result: Subject): Prose | undefined {
  const [before, after] = [weigh(subject), weigh(result)];
  const [fault] = after.excesses;
  if (!fault || after.accidentalShare <= before.accidentalShare + ROUNDING) return undefined;
  const [from, to] = [before, after].map(({ accidentalShare }) => `${Math.round(100 * accidentalShare)}%`);
  const rise = from === to ? `a little above its ${from}` : `from ${from} to ${to}`;
  return `It would raise the accidental share of ${titleOf(before.scan)} ${rise}, as it leaves the main fault in place: ${fault.clause()}.`;
}
