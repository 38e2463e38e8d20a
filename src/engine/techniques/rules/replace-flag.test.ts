import { testsOf } from '../../../../grammars/testing-flow';
import { replaceFlag } from './replace-flag';

const { rewrites, declines } = testsOf(replaceFlag);

rewrites(
  'python',
  'a flag that ends a loop',
  `
    def drain(queue):
  -     done = False
  -     while not done:
  +     while True:
            item = queue.get()
            if item is None:
  -             done = True
  +             break
            else:
                keep(item)
`,
);

rewrites(
  'go',
  'a flag that leads to an exit',
  `
    func check(all []int) error {
  -   bad := false
      for _, n := range all {
        if n < 0 {
  -       bad = true
  -       break
  +       return errNegative
        }
      }
  -   if bad {
  -     return errNegative
  -   }
      return nil
    }
`,
);

rewrites(
  'javascript',
  'a flag that skips the rest',
  `
    function add(list, item) {
  -   let seen = false;
      for (const other of list) {
        if (other === item) {
  -       seen = true;
  +       return;
        }
      }
  -   if (!seen) {
  -     list.push(item);
  -   }
  +   list.push(item);
    }
`,
);

rewrites(
  'rust',
  'a flag that is the tail',
  `
    fn valid(a: u8, b: u8) -> bool {
  -     let mut ok = true;
        if a == 0 {
  -         ok = false;
  +         return false;
        }
        if b == 0 {
  -         ok = false;
  +         return false;
        }
  -     ok
  +     true
    }
`,
);

const search = (inLoop: string, after: string) =>
  `function f(all) {\nlet found = false;\nfor (const n of all) {\nif (n) found = true;\n${inLoop}\n}\n${after}\nreturn found;\n}`;

declines('javascript', 'when the loop does other work', 'the work on line 5', search('log(n);', ''));
declines('javascript', 'when work comes before the test', 'the work on line 7', search('', 'close();'));
declines('javascript', 'when it is read twice', '', search('', 'log(found);'));
declines('javascript', 'when it is lowered again', '', search('else found = false;', ''));
