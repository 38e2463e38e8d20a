import { edition } from './edition';
import { written } from './write';

const lesson = written({
  id: 'booleans',
  title: 'Say the condition',
  summary: 'A test is already true or false. Return it.',
  minutes: 5,
  file: {
    path: 'library.js',
    language: 'javascript',
    text: `export function mayRenew(status, renewals, waiting) {
  let allowed = false;
  if (status === 'student' || status === 'staff' || status === 'guest') {
    if (renewals < 3) {
      if (waiting === 0) {
        allowed = true;
      } else {
        allowed = false;
      }
    }
  }
  return allowed;
}
`,
  },
  about: 'mayRenew',
  steps: [
    {
      kind: 'tell',
      title: 'One sentence',
      panel: 'why',
      text: [
        'Say when a library book may be renewed. It takes one sentence, and `mayRenew` takes {{loc}} lines.',
        'The code works out an answer, branches on it, and writes the same answer down again as `true` or `false`.',
      ],
    },
    {
      kind: 'edit',
      title: 'Return the test',
      text: ['Write the sentence as code, with no variable and no branch.'],
      goal: {
        targets: [
          { kind: 'mentions', word: 'true', most: 0 },
          { kind: 'mentions', word: 'if', most: 0 },
        ],
      },
      hints: [
        'An `if` directly within an `if` means “and”. Join the three tests with `&&`.',
        "One value against several constants is one question: `['student', 'staff', 'guest'].includes(status)`.",
      ],
      solution: `const MEMBERS = ['student', 'staff', 'guest'];

export function mayRenew(status, renewals, waiting) {
  return MEMBERS.includes(status) && renewals < 3 && waiting === 0;
}
`,
      after: [
        'It reads as you said it. When a condition grows past a line, give a part of it a name, as `MEMBERS` does here.',
      ],
    },
  ],
});

export const booleans = [
  lesson,
  edition(lesson, {
    path: 'library.py',
    start: `def may_renew(status, renewals, waiting):
    allowed = False
    if status == "student" or status == "staff" or status == "guest":
        if renewals < 3:
            if waiting == 0:
                allowed = True
            else:
                allowed = False
    return allowed
`,
    solutions: [
      `MEMBERS = ("student", "staff", "guest")


def may_renew(status, renewals, waiting):
    return status in MEMBERS and renewals < 3 and waiting == 0
`,
    ],
    words: {
      mayRenew: 'may_renew',
      true: 'True',
      false: 'False',
      '&&': 'and',
      "['student', 'staff', 'guest'].includes(status)": 'status in ("student", "staff", "guest")',
    },
  }),
];
