// Where a piece of accidental evidence leads: to a sketch, to the simplest form, or to the reason for neither.
import type { Sketch, SketchSet } from '../sketches/model';
import type { Prose } from '../text/prose';
import type { Evidence } from '../verdict/model';

export type Lead = { sketch: Sketch } | { isInSimplest: true } | { reason: Prose };

export function leadOf({ technique, removable }: Evidence, set: SketchSet): Lead | undefined {
  if (!technique) return undefined;
  const offered = [...set.sketches, ...set.further];
  // Any way of moving code out answers evidence that asks for one.
  const wanted = EXTRACTIONS.includes(technique) ? [technique, ...EXTRACTIONS] : [technique];
  const [sketch] = wanted.flatMap((id) => offered.find((one) => one.technique === id) ?? []);
  if (sketch) return { sketch };
  if (set.manualReview) return { reason: `No sketch: ${set.manualReview}` };
  if (removable?.measured) return { isInSimplest: true };
  const refusal = set.declined.find((declined) => wanted.includes(declined.technique));
  return { reason: `No sketch: ${refusal?.reason ?? 'no safe way was found to write this change for you.'}` };
}

const EXTRACTIONS = ['extract-function', 'storify', 'extract-cases'];
