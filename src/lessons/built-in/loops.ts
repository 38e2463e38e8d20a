import { edition } from './edition';
import { written } from './write';

const lesson = written({
  id: 'loops',
  title: 'Loops that have a name',
  summary: 'Say what a loop is for, and nobody has to run it in their head.',
  minutes: 6,
  file: {
    path: 'marks.js',
    language: 'javascript',
    text: `export function report(pupils) {
  const passed = [];
  for (let i = 0; i < pupils.length; i++) {
    if (pupils[i].mark >= 40) {
      passed.push(pupils[i].name);
    }
  }
  let needsResit = false;
  for (const pupil of pupils) {
    if (pupil.absent) {
      needsResit = true;
      break;
    }
  }
  return { passed, needsResit };
}
`,
  },
  about: 'report',
  steps: [
    {
      kind: 'tell',
      title: 'What is each loop for?',
      panel: 'sketches',
      text: [
        'A loop could do anything, so you must read all of it to learn what it does. Most do one of a few things: **keep** some items, **change** each, **find** one, or ask whether **any** passes a test.',
        'Name the two loops of `report`. Then see what Sketches makes of them.',
      ],
    },
    {
      kind: 'edit',
      title: 'Call them by name',
      text: ['Replace each loop with one expression. The index and the flag go with them.'],
      goal: {
        targets: [
          { kind: 'mentions', word: 'push', most: 0 },
          { kind: 'mentions', word: 'true', most: 0 },
        ],
        mayDrop: ['push', 'length', 'len', 'range', '0'],
      },
      hints: [
        'The first keeps some pupils and takes their names: `filter`, then `map`.',
        'The second asks whether any pupil was absent: `some`.',
      ],
      solution: `export function report(pupils) {
  const passed = pupils.filter((pupil) => pupil.mark >= 40).map((pupil) => pupil.name);
  const needsResit = pupils.some((pupil) => pupil.absent);
  return { passed, needsResit };
}
`,
      after: [
        'Each variable now gets its value once. Keep a plain loop where the point is an effect, such as sending mail.',
      ],
    },
  ],
});

export const loops = [
  lesson,
  edition(lesson, {
    path: 'marks.py',
    start: `def report(pupils):
    passed = []
    for i in range(len(pupils)):
        if pupils[i].mark >= 40:
            passed.append(pupils[i].name)
    needs_resit = False
    for pupil in pupils:
        if pupil.absent:
            needs_resit = True
            break
    return passed, needs_resit
`,
    solutions: [
      `def report(pupils):
    passed = [pupil.name for pupil in pupils if pupil.mark >= 40]
    needs_resit = any(pupil.absent for pupil in pupils)
    return passed, needs_resit
`,
    ],
    words: {
      push: 'append',
      true: 'True',
      '`filter`, then `map`': 'a list comprehension',
      '`some`': '`any`',
    },
  }),
];
