// The dialogs of this panel, which the editor and the shortcuts open too.
import type { Complaint } from '../../../engine/language/technique';
import type { Sketch } from '../../../engine/sketches/model';
import type { FunctionId } from '../../../engine/text/source';
import { analysis, dialogs, explanation, workspace } from '../../state';
import { isHiddenBy, showChecklistOf } from '../checklist/held-back';

export interface PlanTarget {
  id: FunctionId;
  name: string;
  complaint?: Complaint;
}

/** A sketch that the checklist holds back leads to the checklist instead. */
export function compareSketch(sketch: Sketch, owner = explanation.detail): void {
  if (owner && isHiddenBy(owner, sketch)) showChecklistOf(owner);
  else void dialogs.open(() => import('./SketchDialog.svelte'), { sketch });
}

/** Plans for each target in turn. */
export function openPlans(targets: PlanTarget[]): void {
  void dialogs.open(() => import('./plan/PlanDialog.svelte'), { targets });
}

export function planSelected(): void {
  const { selected } = analysis;
  const { path } = workspace;
  if (selected && path) openPlans([{ id: { path, key: selected.key }, name: selected.qualifiedName }]);
}

export function openLinterOutput(): void {
  void dialogs.open(() => import('./plan/LinterDialog.svelte'), {});
}
