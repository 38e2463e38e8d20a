import { expect, it } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { DEFAULT_PROFILE } from '../metrics/profiles';
import { explain } from './explain';
import { leadOf } from './leads';

const explained = async (language: string, text: string) =>
  explain(await subjectFor(language, dedent(text)), DEFAULT_PROFILE, {});

it('leads from each piece of measured evidence to its sketch, also beyond the best three', async () => {
  const detail = await explained(
    'python',
    `
    def subject(students):
        if students != None:
            for student in students:
                if student["active"] == True:
                    total = 0
                    for mark in student["marks"]:
                        total = total + mark
                    if total > 0:
                        if total < 100:
                            print(student, total)`,
  );
  const faults = detail.classification.evidence.filter(({ removable }) => removable?.measured);
  expect(faults.length).toBeGreaterThan(2);
  expect(faults.map((fault) => leadOf(fault, detail))).toMatchObject(
    faults.map(({ technique }) => ({ sketch: { technique } })),
  );
});

it('says why where there is no sketch', async () => {
  const detail = await explained(
    'rust',
    `
    fn subject(cell: *const u8, ready: bool, open: bool) -> u8 {
        if ready {
            if open {
                return unsafe { *cell };
            }
        }
        0
    }`,
  );
  expect(leadOf(detail.classification.evidence[0]!, detail)).toEqual({
    reason: expect.stringMatching(/^No sketch: `subject` has unsafe code/),
  });
});

it('still shows the tidy-ups of an essential function', async () => {
  const { classification, sketches } = await explained(
    'python',
    `
    def subject(letter):
        if letter == "F":
            return False
        return True`,
  );
  expect(classification.verdict).toBe('ESSENTIAL');
  expect(sketches.map(({ technique }) => technique)).toContain('simplify-booleans');
});
