import { testsOf } from '../../../../grammars/testing-flow';
import { returnEarly } from './return-early';

const { rewrites, declines } = testsOf(returnEarly);

rewrites(
  'java',
  'a switch loses its breaks, and the last return goes',
  `
    class A {
      String label(int n) {
  -     String result;
        switch (n) {
          case 1:
  -         result = "one";
  -         break;
  +         return "one";
          default:
  -         result = "many";
  +         return "many";
        }
  -     return result;
      }
    }
`,
);

rewrites(
  'javascript',
  'a search that breaks',
  `
    function first(all) {
  -   let result = null;
      for (const item of all) {
        if (item.isFree) {
  -       result = item;
  -       break;
  +       return item;
        }
      }
  -   return result;
  +   return null;
    }
`,
);

rewrites(
  'javascript',
  'a variable with no first value',
  `
    function size(n) {
  -   let result;
      if (n > 9) {
  -     result = 'big';
  +     return 'big';
      } else if (n > 5) {
  -     result = 'medium';
  +     return 'medium';
      }
  -   return result;
  +   return undefined;
    }
`,
);

rewrites(
  'rust',
  'the arms become tails',
  `
    fn points(n: i32) -> i32 {
  -     let result;
        if n > 2 {
  -         result = 10;
  +         10
        } else {
  -         result = n;
  +         n
        }
  -     result
    }
`,
);

const python = (body: string) => `def f(a, b):\n${body.replace(/^/gm, '    ')}\n    return r\n`;

declines(
  'python',
  'when a later test may set it again',
  '',
  python('r = 0\nif a:\n    r = 1\nif b:\n    r = 2'),
);
declines('python', 'when work follows', '', python('r = 0\nif a:\n    r = 1\nclose()'));
declines('python', 'when the last item wins', '', python('r = 0\nfor n in a:\n    if n:\n        r = n'));
declines('python', 'when the first value has an effect', '', python('r = read()\nif a:\n    r = 1'));
declines('python', 'when the first value changes', '', python('r = b\nb = 2\nif a:\n    r = 1'));
declines('python', 'when it may have no value', '', python('if a:\n    r = 1\nelif b:\n    r = 2'));
declines('python', 'when it is global', '', python('global r\nif a:\n    r = 1\nelse:\n    r = 2'));
declines('python', 'when a closure sees it', '', python('r = 0\nb(lambda: r)\nif a:\n    r = 1'));
declines(
  'python',
  'past the else of a try',
  '',
  python('r = 0\ntry:\n    r = a()\nexcept E:\n    pass\nelse:\n    b()'),
);
declines(
  'java',
  'when storing converts the value',
  '',
  'class A { double f(int n) { float r = 0; if (n > 1) { r = n; } return r; } }',
);
declines(
  'javascript',
  'when a case runs on',
  '',
  'function f(n) { let r = 0; switch (n) { case 1: r = 1; case 2: r = 2; } return r; }',
);
