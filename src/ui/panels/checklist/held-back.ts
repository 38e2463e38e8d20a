import { isHeldBack } from '../../../engine/errors/checklist/gate';
import type { FunctionDetail } from '../../../engine/report/detail';
import type { Sketch } from '../../../engine/sketches/model';
import { editor, layout, workspace } from '../../state';

/** Whether the checklist of `owner`, the function that the sketch changes, still hides its code. */
export function isHiddenBy(owner: FunctionDetail | undefined, sketch: Sketch): boolean {
  return owner !== undefined && isHeldBack(sketch, owner.checklist);
}

export function showChecklistOf({ path, summary }: FunctionDetail): void {
  if (path !== workspace.path || summary.key !== workspace.selection.functionKey) editor.goTo(path, summary);
  layout.showPanel('checklist');
}
