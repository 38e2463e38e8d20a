import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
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
  +   if (!RATE_BY_KIND.has(job.kind)) {
  +     throw new Error(job.kind);
      }
  +   job.rate = RATE_BY_KIND.get(job.kind);
    }
`,
);

rewrites(
  'go',
  'a draft where the type of the key is not in view',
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
  'a draft, in which the constants of an enum get their type',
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
  'a draft for a chain of tail values',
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

rewrites(
  'python',
  'several assignments, after their defaults',
  `
  + COLOUR_AND_WIDTH_BY_LEVEL = {
  +     1: ("grey", 1),
  +     2: ("blue", 1),
  +     3: ("pink", 2),
  +     4: ("red", 3),
  + }
  +
  +
    def style(level):
  -     colour = "black"
  -     width = 0
  -     if level == 1:
  -         colour = "grey"
  -         width = 1
  -     if level == 2:
  -         colour = "blue"
  -         width = 1
  -     if level == 3:
  -         colour = "pink"
  -         width = 2
  -     if level == 4:
  -         colour = "red"
  -         width = 3
  +     colour, width = COLOUR_AND_WIDTH_BY_LEVEL.get(level, ("black", 0))
        draw(colour, width)
`,
);

rewrites(
  'python',
  'tuples get brackets',
  `
  + STEP_BY_HEADING = {
  +     "n": (0, 1),
  +     "s": (0, -1),
  +     "e": (1, 0),
  +     "w": (-1, 0),
  + }
  +
  +
    def step(heading):
  -     if heading == "n": return 0, 1
  -     if heading == "s": return 0, -1
  -     if heading == "e": return 1, 0
  -     if heading == "w": return -1, 0
  -     return 0, 0
  +     return STEP_BY_HEADING.get(heading, (0, 0))
`,
);

rewrites(
  'java',
  'whole numbers become doubles, and the declaration follows the guard',
  `
    import java.util.*;
    class A {
  +     private static final Map<String, Double> RATE_BY_ZONE = Map.of(
  +         "a", 2.0,
  +         "b", 3.5,
  +         "c", 4.0,
  +         "d", 9.0);
  +
        double fare(String zone, int riders) {
  -         double rate;
  -         if (zone.equals("a")) rate = 2;
  -         else if (zone.equals("b")) rate = 3.5;
  -         else if (zone.equals("c")) rate = 4;
  -         else if (zone.equals("d")) rate = 9;
  -         else throw new Error(zone);
  +         if (!RATE_BY_ZONE.containsKey(zone)) {
  +             throw new Error(zone);
  +         }
  +         double rate = RATE_BY_ZONE.get(zone);
            return rate * riders;
        }
    }
`,
);

const arms = (arm: (key: string, at: number) => string, link = '\n'): string =>
  ['a', 'b', 'c', 'd'].map(arm).join(link);
const python = (value = (at: number) => `${at}`): string =>
  `def size(kind):\n${arms((key, at) => `    if kind == "${key}": return ${value(at)}`)}\n    return None\n`;
const java = (header: string, arm: (key: string, at: number) => string): string =>
  `class A {\n  ${header} {\n${arms(arm, '\nelse ')}\nelse throw new Error();\n  }\n}`;

test.each([
  ['python', python(), ['`kind` is hashable, as strings and numbers are']],
  ['python', python((at) => `[${at}]`), [expect.any(String), expect.stringContaining('No caller changes')]],
  [
    'javascript',
    `function size(kind) {\n${arms((key, at) => `if (kind == '${key}') return ${at};`)}\n}`,
    ['`kind` is a string'],
  ],
  [
    'java',
    java('int size(String kind)', (key, at) => `if ("${key}".equals(kind)) return ${at};`),
    ['`kind` is never `null`'],
  ],
])('in %s, it states what it assumes: %#', async (language, text, assumes) => {
  expect((await rewriteWith(lookupTable, language, text)).sketch?.assumes).toEqual(assumes);
});

test.each([
  ['a list is passed for the key', 'python', `${python()}size([1])\n`],
  ['a caller changes the value', 'python', `${python((at) => `[${at}]`)}size("a").append(1)\n`],
  ['a constant is defined below', 'python', `${python((at) => (at ? `${at}` : 'LATE'))}LATE = 9\n`],
  ['a key stands twice', 'python', python().replace('"d"', "'a'")],
  ['two names are one key', 'python', `AA = "a"\n${python().replace('"d"', 'AA')}`],
  [
    'strings are compared by reference',
    'java',
    java('int size(String kind)', (key, at) => `if (kind == "${key}") return ${at};`),
  ],
  [
    'a constant is narrowed',
    'java',
    java('byte size(char kind)', (key, at) => `if (kind == '${key}') return ${at};`),
  ],
  [
    'a box picks another overload',
    'java',
    java('void drop(char kind)', (key, at) => `if (kind == '${key}') items.remove(${at});`),
  ],
  [
    'the last arm needs a narrowed type',
    'typescript',
    `function size(shape: Shape): number {\n${arms((key, at) => `if (shape.kind === '${key}') return ${at};`)}\nreturn shape.holes;\n}`,
  ],
  [
    'the function is run elsewhere',
    'javascript',
    `function size(kind) {\n${arms((key, at) => `if (kind === '${key}') return ${at};`)}\n}\nsend(size.toString());`,
  ],
])('it is not complete where %s', async (_, language, text) => {
  const { sketch } = await rewriteWith(lookupTable, language, text);
  expect(sketch?.todo.length ?? 1).toBeGreaterThan(0);
});
