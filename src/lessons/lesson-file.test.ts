import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadReader } from '../../grammars/load';
import { Analyser } from '../engine/analyser';
import { lessonOf } from './course';
import { readLessonFile, writeLessonFile } from './lesson-file';
import { proofread } from './proofread';

const FROZEN = readFileSync(new URL('./frozen/v1.untangle-lesson.json', import.meta.url), 'utf8');
const read = (text: string) => readLessonFile(new File([text], 'a.json'));
const analyser = new Analyser(loadReader);

test('a file of version 1 opens whole, and is written back as it was', async () => {
  const syllabus = await read(FROZEN);
  expect(JSON.parse(writeLessonFile(syllabus))).toEqual(JSON.parse(FROZEN));
  expect(syllabus.lessons.map((entry) => lessonOf(entry).title)).toEqual(['Guard clauses', 'Shipping']);
  expect(await proofread(lessonOf(syllabus.lessons[1]!), analyser)).toEqual([]);
});

test.each([
  [FROZEN.slice(0, 300), 'is cut short or damaged.'],
  ['{"name": "left-pad"}', 'is not an Untangle lesson file.'],
  [FROZEN.replace('"version": 1', '"version": 2'), 'was made by a newer version of Untangle (format 2).'],
  [FROZEN.replace('"predict"', '"guess"'), 'is damaged: “lessons.1.steps.1.kind” is missing or not valid.'],
  [FROZEN.replace('"id": "b"', '"id": "a"'), 'is damaged: “lessons.1.steps” is missing or not valid.'],
  ['{"format": "untangle-lesson", "version": 1, "title": "", "lessons": []}', 'is damaged: “lessons” is'],
])('a bad file is refused with its cause (%#)', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(`“a.json” ${cause}`);
});

test.each([
  ['"key": "ship"', '"key": "post"', 'step 2: `post` is not in the starting code.'],
  ['return send(order);\\n}', 'return;\\n}', 'step 3: the solution does not meet the goal.'],
  [/"targets": \[[^\]]*\]/, '"targets": []', 'step 3: it needs a goal.'],
  [
    /"targets": \[[^\]]*\]/,
    '"targets": [{"kind": "figure", "metric": "loc", "most": 50}]',
    'step 3: the starting code already meets the goal.',
  ],
])('proofreading finds what would trip up a learner (%#)', async (sound, faulty, fault) => {
  const { lessons } = await read(FROZEN.replace(sound, faulty));
  expect(await proofread(lessonOf(lessons[1]!), analyser)).toEqual([`“Shipping”, ${fault}`]);
});
