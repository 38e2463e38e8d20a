import { testsOf } from '../../../../grammars/testing-flow';
import { ladderToSwitch } from './ladder-to-switch';

const { rewrites, declines } = testsOf(ladderToSwitch);

rewrites(
  'javascript',
  'returning ifs, with their comments and a scope for a declaration',
  `
    function apply(sign, a, b) {
  -   if (sign === '+' || sign === 'plus') return a + b;
  -   // Never below zero.
  -   if (sign === '-') {
  -     const gap = a - b;
  -     return Math.abs(gap);
  -   }
  -   if (sign === '*') return a * b;
  -   if (sign === '/') return a / b;
  -   throw new Error(sign);
  +   switch (sign) {
  +     case '+':
  +     case 'plus':
  +       return a + b;
  +     case '-': {
  +       // Never below zero.
  +       const gap = a - b;
  +       return Math.abs(gap);
  +     }
  +     case '*':
  +       return a * b;
  +     case '/':
  +       return a / b;
  +     default:
  +       throw new Error(sign);
  +   }
    }
`,
);

rewrites(
  'java',
  'an expression, where each arm sets one variable',
  `
    class A {
        void apply(char sign, int a) {
  -         if (sign == '+') total = total + a;
  -         else if (sign == '-') total = total - a;
  -         else if (sign == '=') total = a;
  -         else throw new Error();
  +         total = switch (sign) {
  +             case '+' -> total + a;
  +             case '-' -> total - a;
  +             case '=' -> a;
  +             default -> throw new Error();
  +         };
        }
    }
`,
);

rewrites(
  'java',
  'with colons in a file that shows its age',
  `
    class A {
        List<A> all = new ArrayList<A>();
        void press(int key) {
  -         if (key == 1) start();
  -         else if (key == 2) stop();
  -         else if (key == 3) return;
  -         else beep();
  +         switch (key) {
  +             case 1:
  +                 start();
  +                 break;
  +             case 2:
  +                 stop();
  +                 break;
  +             case 3:
  +                 return;
  +             default:
  +                 beep();
  +                 break;
  +         }
        }
    }
`,
);

rewrites(
  'kotlin',
  'a when',
  `
    fun press(key: Int) {
  -     if (key == 1 || key == 9) start()
  -     else if (key == 2) stop()
  -     else if (key == 3) pause()
  -     else beep()
  +     when (key) {
  +         1, 9 -> start()
  +         2 -> stop()
  +         3 -> pause()
  +         else -> beep()
  +     }
    }
`,
);

const ladder = (key: string, last: string, sign = '==='): string =>
  `if (${key} ${sign} 1) start();\nelse if (${key} ${sign} 2) stop();\nelse if (${key} ${sign} 3) ${last};\nelse beep();`;

declines(
  'javascript',
  'when an arm leaves a loop',
  '`break`',
  `function f(keys) {\nfor (const key of keys) {\n${ladder('key', 'break')}\n}\n}`,
);
declines(
  'php',
  'when an arm goes on with a loop',
  '`continue`',
  `<?php\nfunction f($keys) {\nforeach ($keys as $key) {\n${ladder('$key', 'continue', '==')}\n}\n}`,
);
declines(
  'javascript',
  'when the key has effects',
  'another value each time',
  `function f() {\n${ladder('next()', 'pause()')}\n}`,
);
declines(
  'javascript',
  'when a string is compared loosely',
  '',
  `function f(key) {\n${ladder('key', 'pause()', '==')}\n}\nf('2');`,
);
declines('java', 'for a long', '', `class A {\nvoid f(long key) {\n${ladder('key', 'pause()', '==')}\n}\n}`);
declines(
  'javascript',
  'when one if sets up the next',
  '',
  `function f(key) {\nif (key === 1) key++;\nif (key === 2) stop();\nif (key === 3) pause();\nif (key === 4) beep();\n}`,
);
declines(
  'python',
  'in a file without a match',
  '',
  'def f(key):\n    if key == 1: start()\n    elif key == 2: stop()\n    elif key == 3: pause()\n    else: beep()',
);
