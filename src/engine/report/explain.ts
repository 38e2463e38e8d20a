import { checklistFor } from '../errors/checklist/checklist';
import { changesErrorsOrInterface } from '../errors/checklist/gate';
import { reviewErrors } from '../errors/review';
import type { DraftRequest } from '../findings/model';
import { findingsAround, undismissed, withDraft } from '../findings/review';
import type { Subject } from '../language/subject';
import type { Profile } from '../metrics/model';
import { sketchesFor } from '../sketches/sketch';
import { assess } from '../survey/assess';
import { emptyNotes, notesOn, type Notes } from '../verdict/notes';
import type { FunctionDetail } from './detail';

export interface ExplainOptions {
  /** A design finding's draft for this function, which the checklist is then about too. */
  draft?: DraftRequest;
  notes?: Notes;
  /** Every sketch that applies, whatever the verdict and beyond the cap of three. */
  everySketch?: boolean;
}

export function explain(subject: Subject, profile: Profile, options: ExplainOptions): FunctionDetail {
  const { notes = emptyNotes(), everySketch = false } = options;
  const assessment = assess(subject, profile);
  const { path, summary, classification } = assessment;
  const verdict = notesOn(notes, path, summary.key).override ?? classification.verdict;
  const sketchSet = sketchesFor(subject, everySketch, verdict === 'ESSENTIAL');
  // The checklist is about the first sketches, so none that it would have to hold back is among the others.
  const further = sketchSet.further.filter((sketch) => !changesErrorsOrInterface(sketch));
  const analysis = { ...assessment, ...sketchSet, further, errors: reviewErrors(subject, notes) };
  const { own, ofFile } = findingsAround(subject);
  const sketches = withDraft(subject, analysis.sketches, options.draft);
  const checklist = checklistFor(subject, { ...analysis, sketches }, options.notes, [...own, ...ofFile]);
  return { ...analysis, findings: undismissed(own, options.notes), checklist };
}
