import type { FunctionDetail } from './analysis';
import { classify } from './classify/classify';
import type { DraftRequest } from './design/model';
import { checklistFor } from './errors/checklist/checklist';
import { reviewErrors } from './errors/review';
import { awaitsIn, suppressionsOn, unsafeCodeIn } from './metrics/markers';
import { maintainabilityOf } from './metrics/measure';
import type { Profile } from './metrics/model';
import { emptyNotes, notesOn, type Notes } from './notes';
import { fingerprintOf } from './outline/outline';
import { codeOf } from './outline/tokens';
import type { Subject } from './subject';
import { summarise } from './survey';
import { unsafeZone } from './techniques/safety';
import { sketchesFor } from './techniques/sketch';
import { fingerprint } from './text/fingerprint';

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
