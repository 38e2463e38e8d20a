import { expect, test } from 'vitest';
import { readLink, writeLink } from '../workspace/links/link';
import { oneFile } from '../workspace/links/scope';
import { BUILT_IN } from './built-in';
import { slidesOf } from './slides';
import {
  handedIn,
  openLesson,
  packed,
  selfStudyIn,
  startCourse,
  unpacked,
  withSubmissions,
  type CourseContents,
} from './course';

const syllabus = { title: 'Class', lessons: ['figures', 'mixed'] };
const secret = { path: 'mine.js', language: 'javascript', text: 'secret' };

const typed = (contents: CourseContents, text: string): CourseContents => ({
  ...contents,
  files: [{ ...contents.files[0]!, text }, secret],
});
const opened = (contents: CourseContents, open: number) => ({
  ...contents,
  ...unpacked({ ...packed(contents), open }),
});

test("a learner's code waits for them while they take another lesson", () => {
  const away = opened(typed(startCourse(syllabus, 'learner'), 'edited'), 1);
  expect(away.files.map(({ path }) => path)).toEqual(['events.py']);
  expect(opened(away, 0).files.map(({ text }) => text)).toEqual(['edited', 'secret']);
  expect(opened(away, 0).files.map(({ startingText }) => startingText)).toEqual([
    openLesson(opened(away, 0).course).files[0]?.text,
    undefined,
  ]);
  expect(away.course.lessons).toEqual(syllabus.lessons);
});

test('work on one edition outlasts a change of language', () => {
  const inLanguage = (contents: CourseContents, language) => ({
    ...contents,
    ...unpacked({ ...packed(contents), ...selfStudyIn(language) }),
  });
  const inPython = inLanguage(typed(startCourse(syllabus, 'learner'), 'edited'), 'python');
  expect(inPython.files.map(({ path }) => path)).toEqual(['seats.py']);
  expect(inPython.course.lessons).toContain('ferry.python');
  expect(inLanguage(inPython, 'various').files[0]?.text).toBe('edited');
});

test('a goal with nothing to reveal takes one slide', () => {
  const steps = [{ id: 'a', kind: 'edit' as const, title: 'A', text: '', after: ' ' }];
  expect(slidesOf([{ id: 'own', title: 'Own', files: [], steps }])).toHaveLength(2);
});

test('a built-in lesson stays a name until its author changes it, and never takes in a left-out file', () => {
  const draft = startCourse(syllabus, 'author');
  expect(packed(draft).lessons).toEqual(syllabus.lessons);
  const files = [
    { ...draft.files[0]!, text: 'edited' },
    { ...secret, excluded: 'git-ignored' as const },
  ];
  expect(packed({ ...draft, files }).lessons).toMatchObject([{ files: [{ text: 'edited' }] }, 'mixed']);
});

test("answers travel by link with the lesson's files and no others", async () => {
  const { course } = await readLink(
    await writeLink(handedIn(typed(startCourse(syllabus, 'learner'), 'edited'))),
  );
  expect(course?.submissions?.[0]?.work.figures?.edited).toMatchObject([{ text: 'edited' }]);
  expect(JSON.stringify(course)).not.toContain('secret');
});

test('a link to one file carries no lessons', () => {
  const contents = startCourse(syllabus, 'learner');
  expect(oneFile({ ...contents, id: '' }, contents.files[0]!).course).toBeUndefined();
});

test('a link to every built-in lesson is short enough for any chat', async () => {
  const link = await writeLink(
    startCourse({ title: 'All', lessons: BUILT_IN.map(({ id }) => id) }, 'learner'),
  );
  expect(link.length).toBeLessThan(2000);
});

test('later answers replace earlier ones under the same name', () => {
  const from = (learner: string, step: number) => ({ learner, work: { figures: { step, answers: {} } } });
  const { course } = startCourse(syllabus, 'reviewer');
  expect(withSubmissions(course, [from('A', 0), from('B', 0), from('A', 2)]).submissions).toEqual([
    from('A', 2),
    from('B', 0),
  ]);
});

test('a lesson from a later release says so, and a place past the end is the last', () => {
  const { course } = startCourse({ title: '', lessons: ['figures', 'later'] }, 'learner');
  expect(openLesson({ ...course, open: 7 }).steps[0]?.title).toBe('This lesson is not here');
});
