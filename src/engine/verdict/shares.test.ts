import { describe, expect, it } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { sketchesFor } from '../sketches/sketch';
import { sumOver } from '../text/collections';
import { applyEdits } from '../text/edits';
import { classify, judge } from './classify';
import type { Excess } from './clue';
import { withShares } from './shares';

const excess = (test: Excess['test'], points: number, weight: number, measured = 0) =>
  ({ test, points, weight, measured }) as Excess;
const total = (excesses: Excess[], floor = 0) =>
  sumOver(withShares(excesses, 100, floor), ({ share }) => share);

it('rises without a step as the main fault becomes decisive', () => {
  const shares = Array.from({ length: 400 }, (_, index) =>
    total([excess('nesting', 10 + index / 10, 1), excess('state', 20, 0.4)]),
  );
  const steps = shares.slice(1).map((share, index) => share - shares[index]!);
  expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...steps)).toBeLessThan(0.005);
  expect(shares.at(-1)).toBeCloseTo(0.699);
});

it('lifts what was measured, and nothing else, to reach the floor', () => {
  const weighed = withShares([excess('nesting', 20, 0.4, 20), excess('state', 4, 0.5)], 100, 0.14);
  expect(weighed.map(({ share }) => share.toFixed(2))).toEqual(['0.12', '0.02']);
});

it('counts what a rewrite removes though no estimate foresaw it', async () => {
  const subject = await subjectFor(
    'javascript',
    dedent(`
      function subject(rows) {
        for (const row of rows) {
          if (row.hidden) continue;
          if (row.empty) continue;
          print(row);
        }
      }`),
  );
  const result = classify(subject);
  expect(result.evidence.filter(({ leans }) => leans === 'accidental')).toMatchObject([
    {
      text: 'The `if` on `row.hidden` could be joined with the test that follows it (line 3). On a copy, that saved 1 of the 5 cognitive points.',
      removable: { measured: true },
    },
  ]);
  expect(result.measuredShare).toBeGreaterThan(0);
  expect(judge({ ...subject }).accidentalShare).toBe(result.measuredShare);
});

describe('a sketch that takes away sound code and leaves the fault', () => {
  const text = dedent(`
    function subject(shop, debug) {
      if (debug) console.log('opening');
      if (debug) console.log('counting');
      let total = 0;
      for (const order of shop.orders) {
        const price = order.count * order.price;
        const tax = price * shop.rate;
        shop.ledger.add(order.id, price, tax);
        total += order.exempt ? price : price + tax;
        if (order.late) shop.remind(order.buyer);
      }
      if (debug) console.log('banking');
      shop.bank(total);
      if (debug) console.log('closing');
      shop.close();
      if (debug) console.log('closed');
    }`);

  it('is declined with the reason', async () => {
    const { sketches, declined } = sketchesFor(await subjectFor('javascript', text), false);
    expect(sketches.map(({ technique }) => technique)).not.toContain('extract-function');
    expect(declined.find(({ technique }) => technique === 'extract-function')?.reason).toMatch(
      /^It would raise the accidental share of `subject` from \d+% to \d+%, as it leaves the main fault in place: five log statements/,
    );
  });

  it('is still given when every sketch is asked for', async () => {
    const subject = await subjectFor('javascript', text);
    const sketch = sketchesFor(subject, true).sketches.find(
      ({ technique }) => technique === 'extract-function',
    );
    const after = await subjectFor('javascript', applyEdits(text, sketch!.edits), 'subject');
    expect(judge(after).accidentalShare).toBeGreaterThan(judge(subject).accidentalShare);
  });
});
