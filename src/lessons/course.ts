// A course within a workspace. The workspace holds the open lesson's code and notes; the course holds the rest.
import { DEFAULT_PROFILE } from '../engine/metrics/profiles';
import type { SourceFile } from '../engine/text/source';
import { emptyNotes } from '../engine/verdict/notes';
import type { WorkspaceFile } from '../workspace/model';
import { asItStands } from '../workspace/as-it-stands';
import { withText } from '../workspace/starting-text';
import type { Contents } from '../workspace/storage/schema';
import { BUILT_IN, builtInFor, type LessonLanguage } from './built-in';
import type { Course, Lesson, Step, Submission, Syllabus, Work } from './model';
import { workOn } from './progress';

export type CourseContents = Contents & { course: Course };

const MISSING: Step = {
  id: 'missing',
  kind: 'tell',
  title: 'This lesson is not here',
  text: 'It is not among the lessons that this version of Untangle has built in. Update Untangle to take it.',
};

export function lessonOf(entry: Lesson | string): Lesson {
  if (typeof entry !== 'string') return entry;
  return BUILT_IN.find(({ id }) => id === entry) ?? { id: entry, title: entry, files: [], steps: [MISSING] };
}

/** The built-in lessons as one course. Work is kept by id, so that on other editions stays with it. */
export function selfStudyIn(language: LessonLanguage): Syllabus {
  return { title: 'Built-in lessons', lessons: builtInFor(language).map(({ id }) => id) };
}

export function openIndex({ lessons, open }: Course): number {
  return Math.min(open, lessons.length - 1);
}

export function openLesson(course: Course): Lesson {
  return lessonOf(course.lessons[openIndex(course)] ?? '');
}

export function stepAt({ steps }: Lesson, index: number): Step {
  return steps[Math.min(index, steps.length - 1)] ?? MISSING;
}

export function isTaking({ role }: Course): boolean {
  return role === 'learner' || role === 'preview';
}

export function startCourse({ title, lessons }: Syllabus, role: Course['role']): CourseContents {
  const course = { title, lessons, role, open: 0, learner: '', work: {} };
  return { name: title, ...unpacked(course) };
}

/** The parts of a workspace that show the course's open lesson. */
export function unpacked(course: Course): Omit<CourseContents, 'name'> {
  const lesson = openLesson(course);
  const work = workOn(course, lesson);
  const { edited = [], notes = emptyNotes() } = isTaking(course) ? work : {};
  const { focus, panel = 'why' } = stepAt(lesson, work.step);
  const files = new Map<string, WorkspaceFile>(lesson.files.map((file) => [file.path, file]));
  for (const file of edited) {
    const start = files.get(file.path) ?? file;
    files.set(file.path, withText({ ...file, text: start.text }, file.text));
  }
  return {
    course,
    files: [...files.values()],
    skipped: [],
    profile: lesson.profile ?? DEFAULT_PROFILE,
    notes: { ...notes, gateEverySketch: isTaking(course) && lesson.gateSketches },
    selection: { path: focus?.path, functionKey: focus?.key, panel, view: 'code' },
  };
}

/** The course with the workspace's code taken in: a learner's as their work, an author's as the starting code. */
export function packed({ course, files, notes, profile }: CourseContents): Course {
  const lesson = openLesson(course);
  const edited = files.filter((file) => !lesson.files.some((start) => isSame(start, file)));
  if (isTaking(course)) return withWork(course, { edited: edited.map(asItStands), notes });
  const hasSameProfile = JSON.stringify(profile) === JSON.stringify(lesson.profile ?? DEFAULT_PROFILE);
  const isUnchanged = edited.length === 0 && files.length === lesson.files.length && hasSameProfile;
  if (course.role === 'reviewer' || isUnchanged) return course;
  return withLesson(course, { files: startingCode(files), profile });
}

function isSame(a: SourceFile, b: SourceFile): boolean {
  return a.path === b.path && a.language === b.language && a.text === b.text;
}

/** Files that were left out of a scan stay out of a lesson: a git-ignored one may hold secrets. */
export function startingCode(files: readonly WorkspaceFile[]): SourceFile[] {
  return files
    .filter(({ excluded, text }) => !excluded && text !== '')
    .map(({ path, language, text }) => ({ path, language, text }));
}

export function withWork(course: Course, changes: Partial<Work>): Course {
  const lesson = openLesson(course);
  return { ...course, work: { ...course.work, [lesson.id]: { ...workOn(course, lesson), ...changes } } };
}

/** A built-in lesson that is changed becomes the author's own copy. */
export function withLesson(course: Course, changes: Partial<Lesson>): Course {
  return {
    ...course,
    lessons: course.lessons.with(openIndex(course), { ...openLesson(course), ...changes }),
  };
}

/** What a learner sends back: their answers, and their edits to the lessons' own files. */
export function handedIn(contents: CourseContents): CourseContents {
  const course = packed(contents);
  const work = course.lessons.map(lessonOf).map((lesson): [string, Work] => {
    const { step, answers, edited, applied } = workOn(course, lesson);
    const isLessons = ({ path }: SourceFile): boolean => lesson.files.some((file) => file.path === path);
    return [lesson.id, { step, answers, edited: edited?.filter(isLessons), applied }];
  });
  const submissions = [{ learner: course.learner.trim(), work: Object.fromEntries(work) }];
  const begun = work.findIndex(([, { answers }]) => Object.keys(answers).length > 0);
  const review = { ...startCourse(course, 'reviewer').course, open: Math.max(0, begun), submissions };
  return { name: `Answers: ${course.title}`, ...unpacked(review) };
}

/** A later link from a learner takes the place of their earlier one. */
export function withSubmissions(course: Course, added: readonly Submission[]): Course {
  const all = [...(course.submissions ?? []), ...added];
  return { ...course, submissions: [...new Map(all.map((one) => [one.learner, one])).values()] };
}

export function isSameClass(a: Syllabus, b: Syllabus): boolean {
  const ids = ({ lessons }: Syllabus): string => JSON.stringify(lessons.map((entry) => lessonOf(entry).id));
  return a.title === b.title && ids(a) === ids(b);
}
