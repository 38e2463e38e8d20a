import type { Finding } from '../../findings/model';
import type { Subject } from '../../language/subject';
import { notesOn, type Notes } from '../../verdict/notes';
import type { Checklist } from '../model';
import { BEFORE_MERGE } from './before-merge';
import { isDone } from './gate';
import { itemOf, type Analysis } from './item';
import { proposedIn, TRANSFORMATION } from './transformation';

/** Without notes there is no user to complete the list, so it holds nothing back. Dismissed findings count too. */
export function checklistFor(
  subject: Subject,
  analysis: Analysis,
  notes: Notes | undefined,
  findings: Finding[],
): Checklist {
  const own = notes && notesOn(notes, analysis.path, analysis.summary.key);
  const ticks = { of: own?.ticks ?? {}, now: analysis.fingerprint };
  const proposed = proposedIn(analysis);
  const transformation = TRANSFORMATION.map(([id, text, read]) => itemOf(id, text, read(proposed), ticks));
  const scope = notes?.gateEverySketch ? 'every-sketch' : 'error-and-interface-sketches';
  return {
    transformation,
    beforeMerge: BEFORE_MERGE.map(([id, text, read]) =>
      itemOf(id, text, read({ summary: analysis.summary, subject, findings }), ticks),
    ),
    complete: transformation.every(isDone),
    gates: notes ? scope : 'nothing',
  };
}
