import { isHeldBack } from '../../../engine/errors/checklist/gate';
import type { Checklist } from '../../../engine/errors/model';
import type { Sketch } from '../../../engine/techniques/model';
import { explanation } from '../../state';

/** The checklist of the function in view, for as long as it hides this sketch's code. */
export function checklistHolding(sketch: Sketch): Checklist | undefined {
  const checklist = explanation.detail?.checklist;
  return checklist && isHeldBack(sketch, checklist) ? checklist : undefined;
}
