import { testsOf } from '../../../../grammars/testing-flow';
import { lookupTable } from './lookup-table';

const { rewrites, declines } = testsOf(lookupTable);

rewrites(
  'javascript',
  'the comments go with their rows',
  `
  + const RATE_BY_KIND = new Map([
  +   ['a', 1],
  +   ['b', 1],
  +   // Since May.
  +   ['c', 2],
  +   ['d', 3],
  +   ['e', 4],
  + ]);
  +
    // Prices a job.
    function price(job) {
  -   switch (job.kind) {
  -     case 'a':
  -     case 'b': job.rate = 1; break;
  -     // Since May.
  -     case 'c': job.rate = 2; break;
  -     case 'd': job.rate = 3; break;
  -     case 'e': job.rate = 4; break;
  -     default: throw new Error(job.kind);
  +   if (RATE_BY_KIND.has(job.kind)) {
  +     job.rate = RATE_BY_KIND.get(job.kind);
  +   } else {
  +     throw new Error(job.kind);
      }
    }
`,
);

rewrites(
  'go',
  'with the declared types',
  `
  + var limitByPlan = map[Plan]uint{
  +   Free: 1,
  +   Pro:  5,
  +   Team: 20,
  +   Site: 99,
  + }
  +
    func limit(plan Plan) uint {
  -   switch plan {
  -   case Free:
  -     return 1
  -   case Pro:
  -     return 5
  -   case Team:
  -     return 20
  -   case Site:
  -     return 99
  +   if entry, ok := limitByPlan[plan]; ok {
  +     return entry
      }
      return 0
    }
`,
);

rewrites(
  'java',
  'the constants of an enum get their type',
  `
    class A {
  +     private static final Map<Plan, Integer> LIMIT_BY_PLAN = Map.ofEntries(
  +         Map.entry(Plan.FREE, 1),
  +         Map.entry(Plan.PRO, 5),
  +         Map.entry(Plan.TEAM, 20),
  +         Map.entry(Plan.SITE, 99));
  +
        int getLimit(Plan plan) {
  -         switch (plan) {
  -             case FREE: return 1;
  -             case PRO: return 5;
  -             case TEAM: return 20;
  -             case SITE: return 99;
  -             default: return 0;
  -         }
  +         return LIMIT_BY_PLAN.getOrDefault(plan, 0);
        }
    }
`,
);

rewrites(
  'rust',
  'a chain of tail values',
  `
  + const NAME_BY_CODE: &[(u8, char)] = &[
  +     (1, 'a'),
  +     (2, 'b'),
  +     (3, 'c'),
  +     (4, 'd'),
  + ];
  +
    fn name(code: u8) -> char {
  -     if code == 1 { 'a' } else if code == 2 { 'b' } else if code == 3 { 'c' } else if code == 4 { 'd' } else { '?' }
  +     if let Some(&(_, entry)) = NAME_BY_CODE.iter().find(|row| row.0 == code) {
  +         entry
  +     } else {
  +         '?'
  +     }
    }
`,
);

const chain = (...values: string[]) =>
  `function f(n, m) {\n${values.map((value, index) => `if (n === ${index}) return ${value};`).join('\nelse ')}\n}`;

declines('javascript', 'when a value has effects', 'would work out `load()`', chain('1', 'load()', '3', '4'));
declines('javascript', 'when a value is local', '', chain('1', 'm', '3', '4'));
declines('javascript', 'for three rows', '', chain('1', '2', '3'));
declines(
  'rust',
  'for a match',
  'a table already',
  'fn f(n: u8) -> u8 {\nmatch n {\n1 => 5,\n2 => 6,\n3 => 7,\n4 => 8,\n_ => 0,\n}\n}',
);
