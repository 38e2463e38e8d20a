import { checklistFor } from '../errors/checklist/checklist';
import { reviewErrors } from '../errors/review';
import type { DraftRequest } from '../findings/model';
import type { Subject } from '../language/subject';
import { awaitsIn, suppressionsOn, unsafeCodeIn } from '../metrics/markers';
import { maintainabilityOf } from '../metrics/measure';
import type { Profile } from '../metrics/model';
import { fingerprintOf } from '../outline/outline';
import { codeOf } from '../outline/tokens';
import { unsafeZone } from '../sketches/safety';
import { sketchesFor } from '../sketches/sketch';
import { summarise } from '../survey/survey';
import { fingerprint } from '../text/fingerprint';
import { classify } from '../verdict/classify';
import { emptyNotes, notesOn, type Notes } from '../verdict/notes';
import type { FunctionDetail } from './detail';

export interface ExplainOptions {
  /** A design finding's draft for this function, which the checklist is then about too. */
  draft?: DraftRequest;
  notes?: Notes;
  /** Every sketch that applies, whatever the verdict and beyond the cap of three. */
  everySketch?: boolean;
  /** Leaves `findings` empty, so that a first result need not wait for the design rules to be fetched. */
  withoutFindings?: boolean;
}

export function explain(subject: Subject, profile: Profile, options: ExplainOptions): FunctionDetail {
  const { outline, fn, metrics, increments } = subject;
  const { notes = emptyNotes(), everySketch = false } = options;
  const summary = summarise(subject, profile);
  const classification = classify(subject);
  const verdict = notesOn(notes, outline.path, summary.key).override ?? classification.verdict;
  const sketchSet =
    everySketch || verdict !== 'ESSENTIAL'
      ? sketchesFor(subject, everySketch)
      : { sketches: [], declined: [], manualReview: unsafeZone(subject) };
  const analysis = {
    path: outline.path,
    madeFor: fingerprintOf(outline),
    fingerprint: fingerprint(codeOf(outline, fn.extent)),
    summary,
    maintainability: maintainabilityOf(outline, fn, metrics),
    increments,
    awaits: awaitsIn(fn),
    unsafeCode: unsafeCodeIn(outline, fn),
    suppressions: suppressionsOn(outline, fn),
    classification,
    ...sketchSet,
    errors: reviewErrors(subject, notes),
    findings: [],
  };
  return { ...analysis, checklist: checklistFor(subject, analysis, options.notes) };
}
