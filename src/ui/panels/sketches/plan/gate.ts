import type { Complaint } from '../../../../engine/language/technique';
import type { Plan } from '../../../../engine/sketches/model';
import type { FunctionId } from '../../../../engine/text/source';
import { analysis, predictions, workspace } from '../../../state';

/** A plan is a chain of sketches, so it waits for whatever a lesson makes those wait for. */
export async function planUnlessHeldBack(
  id: FunctionId,
  complaint?: Complaint,
): Promise<{ plan?: Plan; heldBack?: string }> {
  if (predictions.awaits(id)) return { heldBack: 'It shows once you have predicted the verdict.' };
  const { notes } = workspace;
  const detail = notes.gateEverySketch ? await analysis.engine.explain(id, { notes }) : undefined;
  if (detail && !detail.checklist.complete) return { heldBack: 'It shows once the checklist is complete.' };
  return { plan: await analysis.engine.plan(id, complaint) };
}
