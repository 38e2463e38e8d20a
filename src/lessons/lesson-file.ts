import * as v from 'valibot';
import { withLineFeeds } from '../engine/text/encoding';
import { FormatError } from '../workspace/storage/format';
import { openEnvelope, type OpenedFile } from '../workspace/storage/marked-file';
import type { Lesson, Syllabus } from './model';
import { syllabusSchema } from './schema';

export const LESSON_FILE_SUFFIX = '.untangle-lesson.json';

const MARK = 'untangle-lesson';
/** Files of every version open for ever: see docs/storage.md before raising it. */
const VERSION = 1;
const MAX_MEGABYTES = 20;

const LESSON_FILE = {
  noun: 'lesson file',
  maxMegabytes: MAX_MEGABYTES,
  envelope: v.looseObject({
    format: v.literal(MARK),
    version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  }),
  isMarked: (text: string): boolean => text.includes(`"${MARK}"`),
};

export function writeLessonFile({ title, lessons }: Syllabus): string {
  return `${JSON.stringify({ format: MARK, version: VERSION, title, lessons }, null, 1)}\n`;
}

/** Throws a `FormatError` that says what is wrong with the file. */
export async function readLessonFile(file: OpenedFile): Promise<Syllabus> {
  const subject = `“${file.name}”`;
  const data = await openEnvelope(file, LESSON_FILE, subject);
  if (data.version > VERSION) {
    throw new FormatError(
      'newer',
      `${subject} was made by a newer version of Untangle (format ${data.version}). Update Untangle to open it.`,
    );
  }
  const result = v.safeParse(syllabusSchema, data, { abortEarly: true });
  if (!result.success) {
    const field = v.getDotPath(result.issues[0])?.slice(0, 80);
    throw new FormatError('damaged', `${subject} is damaged: “${field}” is missing or not valid.`);
  }
  const { title, lessons } = result.output;
  return {
    title,
    lessons: lessons.map((lesson) => (typeof lesson === 'string' ? lesson : withPlainNewlines(lesson))),
  };
}

/** A file may have been put together by a script, and the engine counts on `\n`. */
function withPlainNewlines(lesson: Lesson): Lesson {
  return {
    ...lesson,
    files: lesson.files.map((file) => ({ ...file, text: withLineFeeds(file.text) })),
    steps: lesson.steps.map((step) =>
      step.solution ? { ...step, solution: withLineFeeds(step.solution) } : step,
    ),
  };
}
