import { testsOf } from '../../../../grammars/testing-flow';
import { rangeTable } from './range-table';

const { rewrites, declines } = testsOf(rangeTable);

rewrites(
  'javascript',
  'one search gives the value to its declaration',
  `
  + const FEE_BANDS = [
  +   { maximum: 1, fee: 0 },
  +   // Since May.
  +   { maximum: 5, fee: 4 },
  +   { maximum: 20, fee: 9 },
  +   { maximum: 50, fee: 25 },
  + ];
  +
    function ship(weight) {
  -   let fee;
  -   if (weight <= 1) fee = 0;
  -   else if (weight <= 5) fee = 4; // Since May.
  -   else if (20 >= weight) fee = 9;
  -   else if (weight <= 50) fee = 25;
  -   else fee = 60;
  +   const fee = FEE_BANDS.find(({ maximum }) => weight <= maximum)?.fee ?? 60;
      charge(fee);
    }
`,
);

rewrites(
  'python',
  'tiers are read from the top, with their totals worked out',
  `
  + BILL_TIERS = [
  +     (60, 5700, 170),
  +     (30, 2100, 120),
  +     (10, 500, 80),
  + ]
  +
  +
    def bill(units):
  -     if units <= 10:
  -         return units * 50
  -     elif units <= 30:
  -         return 10 * 50 + (units - 10) * 80
  -     elif units <= 60:
  -         return 10 * 50 + 20 * 80 + (units - 30) * 120
  -     else:
  -         return 10 * 50 + 20 * 80 + 30 * 120 + (units - 60) * 170
  +     for threshold, base, rate in BILL_TIERS:
  +         if units > threshold:
  +             return base + (units - threshold) * rate
  +     return units * 50
`,
);

rewrites(
  'go',
  'the last value comes first, where a loop has no else',
  `
  + var rateBands = []struct {
  +   limit int
  +   rate  int
  + }{
  +   {10, 1},
  +   {20, 2},
  +   {50, 4},
  +   {90, 7},
  + }
  +
    func charge(grams int) {
  -   var rate int
  -   if grams < 10 {
  -     rate = 1
  -   } else if grams < 20 {
  -     rate = 2
  -   } else if grams < 50 {
  -     rate = 4
  -   } else if grams < 90 {
  -     rate = 7
  -   } else {
  -     rate = 9
  +   var rate int = 9
  +   for _, band := range rateBands {
  +     if grams < band.limit {
  +       rate = band.rate
  +       break
  +     }
      }
      bill(rate)
    }
`,
);

const scale = (...arms: string[]): string => `function grade(score) {\n${arms.join('\n')}\nreturn 0;\n}`;
const steps = (arm: (bound: number) => string): string[] => [90, 80, 70, 60].map(arm);

declines(
  'javascript',
  'for three bounds',
  '',
  scale(...steps((at) => `if (score > ${at}) return ${at / 10};`).slice(1)),
);
declines(
  'javascript',
  'when the comparisons differ',
  '',
  scale(...steps((at) => `if (score ${at > 70 ? '>' : '>='} ${at}) return ${at / 10};`)),
);
declines(
  'javascript',
  'when several arms can run',
  '',
  scale(...steps((at) => `if (score > ${at}) add(${at / 10});`)),
);
declines(
  'javascript',
  'when the key has effects',
  '',
  scale(...steps((at) => `if (roll() > ${at}) return ${at / 10};`)),
);
declines(
  'java',
  'in a file that may have no records',
  '',
  `class A {\nList<A> all = new ArrayList<A>();\nint grade(int score) {\n${steps((at) => `if (score > ${at}) return ${at / 10};`).join('\n')}\nreturn 0;\n}\n}`,
);
