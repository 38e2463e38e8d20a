// The shape of a workspace in a stored record, a link and a workspace file. To add an optional field to
// the model, add its line here: the compiler insists. Any other change needs a migration in `format.ts`.
import * as v from 'valibot';
import type { FileHistory } from '../../engine/survey/rank';
import { courseSchema } from '../../lessons/schema';
import type { Selection, SkippedFile, Workspace } from '../model';
import {
  amount,
  dictionary,
  files,
  notes,
  optionalFlag,
  optionalText,
  panel,
  profile,
  shape,
} from './shapes';

/** A workspace less its id, which belongs to one browser. */
export type Contents = Omit<Workspace, 'id'>;

const selection = shape<Selection>({
  path: optionalText,
  functionKey: optionalText,
  panel,
  view: v.fallback(v.picklist(['code', 'health']), 'code'),
  healthScope: optionalText,
});

export const contentsSchema = shape<Contents>({
  name: v.string(),
  files,
  skipped: v.array(shape<SkippedFile>({ path: v.string(), reason: v.string() })),
  profile,
  selection,
  notes,
  history: v.optional(dictionary(shape<FileHistory>({ commits: amount, authors: amount, recent: amount }))),
  layout: v.optional(shape<NonNullable<Workspace['layout']>>({ left: amount, right: amount })),
  withoutDotFiles: optionalFlag,
  untouchedExample: optionalFlag,
  course: v.optional(courseSchema),
});
