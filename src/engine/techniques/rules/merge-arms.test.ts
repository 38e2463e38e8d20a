import { testsOf } from '../../../../grammars/testing-flow';
import { mergeArms } from './merge-arms';

const { rewrites, declines } = testsOf(mergeArms);

rewrites(
  'go',
  'the copy with the comment is kept',
  `
    func f(day string) {
      switch day {
  -   case "sat":
  -     open(10)
  -   case "sun":
  +   case "sat", "sun":
        // One short shift.
        open(10)
      default:
        open(8)
      }
    }
`,
);

rewrites(
  'javascript',
  'labels are stacked, past a case that cannot match them',
  `
    function f(n) {
      switch (n) {
        case 1:
  +     case 3:
          a();
          break;
        case 2:
          return b();
  -     case 3:
  -       a();
  -       break;
      }
    }
`,
);

rewrites(
  'java',
  'arrows',
  `
    class A {
        int f(Day day) {
            return switch (day) {
  -             case SAT -> 10;
  -             case SUN -> 10;
  +             case SAT, SUN -> 10;
                default -> 8;
            };
        }
    }
`,
);

rewrites(
  'python',
  'conditions and patterns',
  `
    def f(n):
  -     if n == 1:
  -         a()
  -     elif n > 5 and ready:
  +     if n == 1 or (n > 5 and ready):
            a()
        else:
            b()
        match n:
  -         case 1:
  -             c()
  -         case 2 | 3:
  +         case 1 | 2 | 3:
                c()
`,
);

rewrites(
  'rust',
  'variants apart, the last without its comma',
  `
    fn f(k: Kind) -> u8 {
        match k {
  -         Kind::Dot(_) => 1,
  +         Kind::Dot(_) | Kind::Dash => 1,
            Kind::Gap => 2,
  -         Kind::Dash => 1
        }
    }
`,
);

declines(
  'javascript',
  'when the cases fall through',
  '',
  'function f(n) {\nswitch (n) {\ncase 1:\na();\ncase 2:\na();\n}\n}',
);
declines(
  'javascript',
  'when a case falls into the twin',
  'falls into it',
  'function f(n) {\nswitch (n) {\ncase 1:\nreturn a();\ncase 2:\nb();\ncase 3:\nreturn a();\n}\n}',
);
declines(
  'javascript',
  'past another test',
  'between them',
  'function f(n) {\nif (n > 9) a();\nelse if (n > 5) b();\nelse if (n > 1) a();\n}',
);
declines(
  'javascript',
  'when they will diverge',
  'will change',
  'function f(n) {\nif (n > 9) {\na();\n} else if (n > 5) {\n// TODO: its own rate\na();\n}\n}',
);
declines(
  'typescript',
  'when each has its own narrowing',
  '`s`',
  "function f(s: Shape) {\nswitch (s.kind) {\ncase 'a':\nreturn g(s);\ncase 'b':\nreturn g(s);\n}\n}",
);
declines(
  'go',
  'for the variable of a type switch',
  'differ in type',
  'func f(x any) {\nswitch v := x.(type) {\ncase int:\ng(v)\ncase float64:\ng(v)\n}\n}',
);
declines(
  'go',
  'with fallthrough',
  '',
  'func f(n int) {\nswitch n {\ncase 1:\ng()\nfallthrough\ncase 2:\ng()\nfallthrough\ndefault:\n}\n}',
);
declines(
  'rust',
  'past a range',
  '`2..=5` between them',
  'fn f(n: u8) -> u8 {\nmatch n {\n1 => 0,\n2..=5 => 1,\n4 => 0,\n_ => 2,\n}\n}',
);
declines(
  'rust',
  'with bindings',
  'differ in type',
  'fn f(v: V) -> String {\nmatch v {\nV::A(x) => x.to_string(),\nV::B(x) => x.to_string(),\n}\n}',
);
declines('rust', 'with a guard', '', 'fn f(n: u8) -> u8 {\nmatch n {\n1 if on => 0,\n2 => 0,\n_ => 2,\n}\n}');
declines(
  'python',
  'for a bare pair',
  'differ in type',
  'def f(p):\n    match p:\n        case 1, 2:\n            a()\n        case 3:\n            a()',
);

rewrites(
  'go',
  'a comment above the second case moves up',
  `
    func f(n int) {
      switch n {
  -   case 1:
  -     a()
      // Both are small.
  -   case 2:
  +   case 1, 2:
        a()
      }
    }
`,
);

declines(
  'rust',
  'when each has its own static',
  '',
  'fn f(n: u8) {\nmatch n {\n1 => {\nstatic N: C = C::new();\nN.add();\n}\n2 => {\nstatic N: C = C::new();\nN.add();\n}\n_ => {}\n}\n}',
);

rewrites(
  'python',
  'arms that stand apart, past a test that cannot overlap',
  `
    def f(unit):
  -     if unit == "C":
  +     if unit == "C" or unit == "celsius":
            a()
        elif unit == "K":
            b()
  -     elif unit == "celsius":
  -         a()
`,
);
declines(
  'python',
  'past a test of another value',
  'between them',
  'def f(n, m):\n    if n == 1:\n        a()\n    elif m == 2:\n        b()\n    elif n == 3:\n        a()',
);
