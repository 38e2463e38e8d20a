import { expect, it } from 'vitest';
import { dedent, rewriteWith } from '../../../../grammars/testing';
import { storify } from './storify';

const { language, before, after } = storify.example;

it('turns each section into a named call', async () => {
  const outcome = await rewriteWith(storify, language, before);
  expect(outcome.after).toBe(after);
  expect(outcome.sketch).toMatchObject({ exact: true, warnings: [] });
});

it('declares one error variable for two calls', async () => {
  const step = (verb: string, name: string) => `
      // ${verb} the ${name}.
      for _, row := range rows {
        if row < 0 {
          return 0, errors.New("${name}")
        }
        ${name} += row
      }
`;
  const text = dedent(`
    func subject(rows []int, costs, fees int) (int, error) {${step('Add', 'costs')}${step('Total', 'fees')}
      return costs + fees, nil
    }`);
  const outcome = await rewriteWith(storify, 'go', text);
  expect(outcome.sketch?.exact).toBe(true);
  expect(outcome.after).toContain('  costs, err := addCosts(rows, costs)\n');
  expect(outcome.after).toContain('  fees, err = totalFees(rows, fees)\n');
});

it('refuses sections that return early', async () => {
  const text = before.replace('revenue += order.total;', 'return null;');
  expect((await rewriteWith(storify, language, text)).declined).toMatch(
    /^Its sections do not stand alone. Take lines 3–9. Its exits are mixed/,
  );
});

it('says nothing of a body that reads as one level', async () => {
  expect(await rewriteWith(storify, language, after)).toEqual({});
});
