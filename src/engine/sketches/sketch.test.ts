import { describe, expect, test } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { tryEdits } from '../rewrite/trial';
import { sketchesFor } from './sketch';

const sketches = async (language: string, text: string, every = false) =>
  sketchesFor(await subjectFor(language, dedent(text)), every);
const checkOf = (sketch: { safety: { check: string }[] }, name: string) =>
  sketch.safety.find(({ check }) => check === name);

const RUST_BODY = (step: string) => `
  fn subject(a: bool, b: bool, c: bool) {
      if a {
          one();
          ${step}
          if b {
              if c {
                  two();
              }
          }
          three();
      }
  }
  fn raw() { unsafe { poke() } }`;

const guardIn = async (text: string) =>
  (await sketches('rust', text)).sketches.find(({ technique }) => technique === 'guard-clause')!;

describe('the safety checks', () => {
  test.each(['unsafe { poke() };', 'raw();'])('%s withholds all but guard clauses', async (step) => {
    const set = await sketches('rust', RUST_BODY(step));
    expect(set.manualReview).toContain('unsafe code');
    expect(set.sketches.map(({ technique, confidence }) => [technique, confidence])).toEqual([
      ['guard-clause', 'flag-for-review'],
    ]);
    expect(set.sketches[0].warnings.join()).toContain('MANUAL REVIEW REQUIRED');
    expect(set.declined.find(({ technique }) => technique === 'collapse-ifs')?.reason).toContain('Withheld');
  });

  test('safe code passes all five, and is told what to run', async () => {
    const sketch = await guardIn(RUST_BODY('safe();'));
    expect([sketch.confidence, sketch.safety.map(({ outcome }) => outcome)]).toEqual([
      'auto-apply',
      ['clear', 'clear', 'clear', 'clear', 'note'],
    ]);
    expect(checkOf(sketch, 'validation')).toMatchObject({ text: expect.stringContaining('`cargo clippy`') });
  });

  test('a suppression is quoted, and lowers confidence one level', async () => {
    const sketch = await guardIn(
      `  #[allow(clippy::all, reason = "mirrors the manual")]${RUST_BODY('safe();')}`,
    );
    expect([sketch.technique, sketch.confidence]).toEqual(['guard-clause', 'suggest']);
    expect(sketch.warnings.join()).toContain('“mirrors the manual”');
  });

  test('moved code that awaits stays awaited', async () => {
    const set = await sketches(
      'javascript',
      `
      async function subject(orders) {
        const started = now();
        announce(started);

        // Add up what is owed.
        let owed = 0;
        for (const order of orders) {
          const price = await priceOf(order);
          if (price > 0) {
            owed += price;
          }
          if (order.late) {
            owed += 5;
          }
        }

        report(owed, started);
        return owed;
      }`,
      true,
    );
    const sketch = set.sketches.find(({ technique }) => technique === 'extract-function')!;
    expect(sketch.edits.map(({ text }) => text).join()).toMatch(
      /await computeOwed\(orders\).*async function/s,
    );
    expect(checkOf(sketch, 'async-boundary')).toMatchObject({
      outcome: 'note',
      text: expect.stringContaining('line 8'),
    });
  });
});

const TANGLE = `
  function subject(job, size) {
    if (job) {
      if (size > 40) {
        if (job.ready) {
          start(size - 40, size <= 40);
        }
      }
      if (job.kind === 1) {
        queue(job);
        log(job);
      } else if (job.kind === 2) {
        queue(job);
        log(job);
      }
      if (job.failed) {
        throw new Error(job.name);
      } else {
        const result = finish(job);
        store(result);
        notify(result);
        archive(result);
      }
    }
  }`;

test('three techniques at the most, best first; more call for a redesign', async () => {
  const [capped, all] = [await sketches('javascript', TANGLE), await sketches('javascript', TANGLE, true)];
  expect(all.sketches.length).toBeGreaterThan(3);
  expect(capped.sketches).toEqual(all.sketches.slice(0, 3));
  expect(capped.sketches[0].technique).toBe('guard-clause');
  expect(capped.redesignNotice).toContain('needs a redesign');
});

test('no helper is the function over again', async () => {
  const steps = [1, 2, 3, 4, 5].map(
    (step) => `  if (a > ${step}) {\n    total = mix${step}(total, a);\n  }\n`,
  );
  const text = `function subject(a, total) {\n  // Mix it all.\n${steps.join('')}  return total;\n}\n`;
  const { metrics } = await subjectFor('javascript', text);
  const helpers = (await sketches('javascript', text, true)).sketches.flatMap((sketch) => sketch.helpers);
  expect(helpers.filter((helper) => helper.metrics.cognitive >= metrics.cognitive)).toEqual([]);
});

test('a function with a syntax error gets no exact sketch', async () => {
  const set = await sketches('javascript', TANGLE.replace('store(result)', 'store(result = =)'), true);
  expect(set.sketches.length).toBeGreaterThan(0);
  expect(set.sketches.filter(({ exact }) => exact)).toEqual([]);
});

test('a trial leaves out the comments at the ends of the file, but not those of its function', async () => {
  const own = '// Its own.\nfunction subject() {\n  return 1;\n}';
  const subject = await subjectFor('javascript', `// A\n// manual.\nlet a;\n${own}\nlet b;\n// A licence.\n`);
  const start = subject.outline.text.indexOf('1');
  expect(tryEdits(subject, [{ start, end: start + 1, text: '2' }])?.outline.text.trim()).toBe(
    own.replace('1', '2'),
  );
});
