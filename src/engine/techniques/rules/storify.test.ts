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
  const step = (verb: string, name: string, amount: string) => `
      // ${verb} the ${name}.
      for _, row := range rows {
        if row < 0 {
          return 0, errors.New("${name}")
        }
        ${name} += ${amount}
      }
`;
  const text = dedent(`
    func subject(rows []int, costs, fees int) (int, error) {${step('Add', 'costs', 'row')}${step('Total', 'fees', 'min(row/10, 5)')}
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

it('takes the values that a loop works out, when that loop is the whole story', async () => {
  const text = dedent(`
    def subject(parcels):
        points = 0
        for parcel in parcels:
            zone = zone_of(parcel)
            if zone == "far":
                postage = 9
                if parcel.kilos > 2:
                    postage += parcel.kilos * 2
            else:
                postage = 4
            # add loyalty points
            points += parcel.kilos
            # far ones earn more
            if zone == "far":
                points += 5
            show(parcel, postage)
        return points`);
  const outcome = await rewriteWith(storify, 'python', text);
  expect(outcome.sketch).toMatchObject({ exact: true, warnings: [] });
  expect(outcome.after).toContain(
    [
      'postage = _compute_postage(parcel, zone)',
      'points = _add_loyalty_points(points, parcel, zone)',
      'show(parcel, postage)',
    ].join('\n        '),
  );
});
