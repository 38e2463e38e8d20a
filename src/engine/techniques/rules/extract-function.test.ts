import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dedent, rewriteWith, subjectFor } from '../../../../grammars/testing';
import type { Run } from '../../language/run';
import { isRefusal } from '../../language/technique';
import { findAll } from '../../outline/walk';
import { Extractor } from '../../rewrite/extraction/extract';
import { applyEdits } from '../../text/edits';
import { extractFunction } from './extract-function';

const { before, after } = extractFunction.example;

it('takes the commented section, and ranks the other cuts after it', async () => {
  const outcome = await rewriteWith(extractFunction, 'python', before);
  expect(outcome.after).toBe(after);
  expect(outcome.sketch).toMatchObject({ exact: true, warnings: [] });
  expect(outcome.sketch?.cuts?.[0]).toEqual([6, 12]);
});

it('leaves a short function alone', async () => {
  const text =
    'def subject(rows):\n    total = 0\n    for row in rows:\n        total += row\n    return total\n';
  expect(await rewriteWith(extractFunction, 'python', text)).toEqual({});
});

describe('the user’s choice', () => {
  it('renames the helper', async () => {
    const names = { _add_up_paid_hours: 'paid_hours' };
    const outcome = await rewriteWith(extractFunction, 'python', before, { names });
    expect(outcome.after).toBe(after.replaceAll('_add_up_paid_hours', 'paid_hours'));
  });

  it.each([
    ['2fast', '`2fast` is not a name: use letters, digits and underscores, and start with a letter.'],
    ['lambda', '`lambda` already has a meaning in this language.'],
    ['shifts', '`shifts` is already in use.'],
  ])('refuses the name %s', async (name, reason) => {
    const outcome = await rewriteWith(extractFunction, 'python', before, {
      names: { _add_up_paid_hours: name },
    });
    expect(outcome.declined).toBe(reason);
  });

  it.each([
    [[7, 9], 'The selection (lines 7–9) cuts through a statement. Select whole statements of one block.'],
    [[4, 5], 'The selection (lines 4–5) holds no code.'],
    [[1, 3], 'The selection (lines 1–3) reaches outside the body of `payslip`.'],
  ])('explains why lines %j will not do', async ([first, last], reason) => {
    expect((await rewriteWith(extractFunction, 'python', before, { lines: [first!, last!] })).declined).toBe(
      reason,
    );
  });
});

it('shows the arithmetic of each brake', async () => {
  const text = dedent(`
    def subject(a, b, c, d):
        mixed = lib.mix(a, b)
        mixed = lib.mix(mixed, c, d)
        return mixed`);
  const { sketch } = await rewriteWith(extractFunction, 'python', text, { lines: [2, 3] });
  expect(sketch?.safety.find(({ check }) => check === 'brakes')?.text).toBe(
    '`_get_mixed` would be shallow: 4 parameters + 1 returned = 5, which is at least 2 lines / 3 = 0.7. ' +
      '`_get_mixed` would have 1 call site and 4 parameters, more than 3: it stays tied to its caller. ' +
      '`_get_mixed` would be 2 library calls and no logic, so its name adds nothing.',
  );
});

it('keeps clear of a name that the file uses', async () => {
  const { sketch } = await rewriteWith(extractFunction, 'python', `${before}\n_add_up_paid_hours = 1\n`);
  expect(sketch?.helpers.map(({ name }) => name)).toEqual(['_compute_paid']);
});

describe('a cut that runs through a job is braked', () => {
  const brakesFor = async (body: string): Promise<string | undefined> => {
    const text = `function subject(rows) {\n  let seen = false;\n${body}\n  done(seen, low, high);\n}\n`;
    const lines: [number, number] = [3, 2 + body.split('\n').length];
    const { sketch } = await rewriteWith(extractFunction, 'javascript', text, { lines });
    return sketch?.safety.find(({ check }) => check === 'brakes')?.text;
  };
  const step = (name: string) => `if (rows.${name}.length > 0) {\n  send(rows.${name}, 'now', 3);\n}`;

  it.each([
    ['const low = min(rows);\nconst high = max(rows);', 'would return 2 values, `low` and `high`'],
    ['for (const row of rows) {\n  if (row) seen = true;\n}', 'The flag `seen` would be threaded'],
    [['a', 'b', 'c'].map(step).join('\n'), 'would move repeated code: join its 3 copies instead'],
  ])('%j', async (body, brake) => {
    expect(await brakesFor(body)).toContain(brake);
  });
});

it('takes the return along, where the caller would only pass the result on', async () => {
  const text = before.replace('\n    print(paid)\n    return title, paid', '\n    return paid');
  const outcome = await rewriteWith(
    extractFunction,
    'python',
    text.replace('(title)', '(title)\n    log()\n    wait()'),
  );
  expect(outcome.after).toContain('    return _add_up_paid_hours(shifts)\n');
});

it.each([
  ['a closure sees the variable', 'let total = 0;\n  later(() => total);\n  total = total + rows.length;'],
  ['a comment stands in the way', 'let total = 0;\n  total = /* all */ total + rows.length;'],
])('keeps the last assignment where %s', async (_, body) => {
  const text = `function subject(rows) {\n  ${body}\n  show(total);\n}\n`;
  const lines: [number, number] = [2, 1 + body.split('\n').length];
  expect((await rewriteWith(extractFunction, 'javascript', text, { lines })).after).toContain(
    'return total;',
  );
});

describe('any run of a generated function', () => {
  const variable = fc.constantFrom('a', 'b', 'c');
  const value = fc.oneof(
    variable,
    fc.constantFrom('1', '2'),
    variable.map((name) => `${name} + 1`),
  );
  const { block } = fc.letrec<{ block: string; statement: string }>((tie) => ({
    block: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n')),
    statement: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.tuple(variable, value).map(([name, to]) => `${name} = ${to};`),
      value.map((shown) => `log.push(${shown});`),
      variable.map((name) => `later.push(() => ${name});`),
      variable.map((name) => `if (${name} === 2) throw 0;`),
      variable.map((name) => `if (${name} === 1) continue;`),
      variable.map((name) => `if (${name} === 3) return ${name};`),
      fc.tuple(variable, tie('block')).map(([name, body]) => `if (${name} % 2) {\n${body}\n}`),
      tie('block').map((body) => `for (let c of [a, 2]) {\n${body}\n}`),
      fc.tuple(tie('block'), tie('block')).map(([body, rescue]) => `try {\n${body}\n} catch {\n${rescue}\n}`),
    ),
  }));

  function behaviourOf(text: string): unknown[] {
    const subject = new Function(`${text}\nreturn subject;`)();
    return [0, 1, 2].map((input) => {
      const log: unknown[] = [];
      const later: (() => number)[] = [];
      try {
        log.push(subject(input, log, later));
      } catch (error) {
        log.push(String(error));
      }
      return [log, later.map((read) => read())];
    });
  }

  it('behaves the same wherever its extraction is exact', async () => {
    let exact = 0;
    const holds = async (body: string): Promise<void> => {
      const text = `function subject(a, log, later) {\nlet b = 0, c = 0;\nfor (let turn = 0; turn < 2; turn++) {\n${body}\n}\nreturn b;\n}\n`;
      const subject = await subjectFor('javascript', text);
      for (const { statements } of findAll(subject.fn.body, 'block')) {
        for (const run of statements.flatMap((_, at) => [
          statements.slice(at),
          statements.slice(at, at + 1),
        ])) {
          const extractor = new Extractor(subject, subject.language.extraction!, {});
          const weighed = extractor.weigh(run as unknown as Run);
          const rewrite = 'reason' in weighed ? weighed : extractor.rewrite([weighed], () => '');
          if (isRefusal(rewrite) || !rewrite.exact) continue;
          exact++;
          expect(behaviourOf(applyEdits(text, rewrite.edits))).toEqual(behaviourOf(text));
        }
      }
    };
    await fc.assert(fc.asyncProperty(block, holds), { seed: 7, numRuns: 30 });
    expect(exact).toBeGreaterThan(60);
  });
});
