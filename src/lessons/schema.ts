// The shape of lessons in a record, a link and a lesson file. Optional fields may be added; nothing else changes.
import * as v from 'valibot';
import type { Goal } from '../engine/goals/model';
import { METRIC_NAMES } from '../engine/metrics/profiles';
import type { FunctionId } from '../engine/text/source';
import {
  amount,
  dictionary,
  files,
  notes,
  optionalAmount,
  optionalFlag,
  optionalText,
  panel,
  profile,
  shape,
  verdict,
} from '../workspace/storage/shapes';
import type { Answer, Course, Lesson, Step, Submission, Syllabus, Work } from './model';

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const texts = v.optional(v.array(v.string()));

const goal = shape<Goal>({
  targets: v.array(
    v.variant('kind', [
      v.looseObject({ kind: v.literal('figure'), metric: v.picklist(METRIC_NAMES), most: amount }),
      v.looseObject({ kind: v.literal('no-hotspot') }),
      v.looseObject({ kind: v.literal('mentions'), word: v.string(), most: amount, inFile: optionalFlag }),
    ]),
  ),
  mayDrop: texts,
  changesBehaviour: optionalFlag,
});

const step = shape<Step>({
  id: v.string(),
  kind: v.picklist(['tell', 'predict', 'edit']),
  title: v.string(),
  text: v.string(),
  focus: v.optional(shape<FunctionId>({ path: v.string(), key: v.string() })),
  lines: v.optional(v.tuple([count, count])),
  panel: v.optional(panel),
  after: optionalText,
  hints: texts,
  goal: v.optional(goal),
  solution: optionalText,
});

/** Work is kept under these ids, so two that were alike would share it. */
function haveOwnIds(items: ({ id: string } | string)[]): boolean {
  return new Set(items.map((item) => (typeof item === 'string' ? item : item.id))).size === items.length;
}

const lesson = shape<Lesson>({
  id: v.string(),
  title: v.string(),
  summary: optionalText,
  minutes: optionalAmount,
  files,
  profile: v.optional(profile),
  gateSketches: optionalFlag,
  steps: v.pipe(
    v.array(step),
    v.nonEmpty(),
    v.check((steps) => haveOwnIds(steps)),
  ),
});

const lessons = v.pipe(
  v.array(v.lazy((entry) => (typeof entry === 'string' ? v.string() : lesson))),
  v.nonEmpty(),
  v.check((entries) => haveOwnIds(entries)),
);

const answer = shape<Answer>({
  guess: v.optional(verdict),
  reason: optionalText,
  done: optionalFlag,
  hintsTaken: v.optional(count),
  sawSolution: optionalFlag,
});

const work = dictionary(
  shape<Work>({
    step: count,
    answers: dictionary(answer),
    edited: v.optional(files),
    notes: v.optional(notes),
    applied: texts,
  }),
);

export const syllabusSchema = shape<Syllabus>({ title: v.string(), lessons });

export const courseSchema = shape<Course>({
  title: v.string(),
  lessons,
  role: v.picklist(['learner', 'author', 'preview', 'reviewer']),
  open: count,
  learner: v.string(),
  work,
  submissions: v.optional(v.array(shape<Submission>({ learner: v.string(), work }))),
});
