import { edition } from './edition';
import { written } from './write';

const LIFTED = `export function ferryFare(kind, metres, peak, islander) {
  let fare = 6;
  if (kind === 'foot') {
    if (islander) fare = 0;
  } else if (kind === 'van') {
    fare = 30;
    if (metres > 5) fare += 20;
    if (peak) fare *= 2;
  } else {
    fare = 18;
    if (peak) fare += 7;
    if (islander) fare -= 5;
  }
  return fare;
}
`;

const FINISHED = `export function ferryFare(kind, metres, peak, islander) {
  if (kind === 'foot') return islander ? 0 : 6;
  if (kind === 'van') {
    const fare = metres > 5 ? 30 + 20 : 30;
    return peak ? fare * 2 : fare;
  }
  let fare = 18;
  if (peak) fare += 7;
  if (islander) fare -= 5;
  return fare;
}
`;

const lesson = written({
  id: 'ferry',
  title: 'Kata: the island ferry',
  summary: 'Three fares are woven together. Give each one place.',
  minutes: 15,
  file: {
    path: 'ferry.js',
    language: 'javascript',
    text: `export function ferryFare(kind, metres, peak, islander) {
  let fare = 6;
  if (kind !== 'foot') {
    if (kind !== 'van') {
      fare = 18;
    } else {
      fare = 30;
      if (metres > 5) {
        fare += 20;
      }
    }
  }
  if (peak) {
    if (kind !== 'foot') {
      if (kind === 'van') {
        fare *= 2;
      } else {
        fare += 7;
      }
    }
  }
  if (islander) {
    if (kind !== 'van') {
      if (kind === 'foot') {
        fare = 0;
      } else {
        fare -= 5;
      }
    }
  }
  return fare;
}
`,
  },
  about: 'ferryFare',
  steps: [
    {
      kind: 'predict',
      title: 'What does a van pay?',
      panel: 'why',
      text: [
        'The harbour wants a fare for bicycles. First, work out what an islander pays for a long van at peak time, and count the places where you had to look.',
        'The cognitive complexity is {{cognitive}}. Are the fares that hard?',
      ],
      after: [
        'Each fare is two or three short rules. But `kind` is tested in six places, so each has to be pieced together from all over the function. No guard clause helps with that.',
      ],
    },
    {
      kind: 'edit',
      title: 'Ask once',
      text: ['Test `kind` first, and give each kind only the code that applies to it.'],
      goal: {
        targets: [
          { kind: 'figure', metric: 'nesting', most: 2 },
          { kind: 'mentions', word: 'kind', most: 4 },
        ],
        mayDrop: ['30', '20'],
      },
      hints: [
        'Make three branches: on foot, van, and anything else. Copy the whole body into each. It gets worse before it gets better.',
        'Within a branch you know the answer to every test of `kind`. Delete those tests, and the code that cannot run.',
        'Under Sketches, the simplest form makes this move: “Give each case one place”.',
      ],
      solution: LIFTED,
      after: [
        '`peak` is now tested twice, and that is a fair price: the two tests were always different rules. You can also see that islanders get nothing off a van. Ask the harbour before you “mend” that.',
      ],
    },
    {
      kind: 'edit',
      title: 'Let each case finish',
      text: ['The branches still share one variable, and meet at the end. Let each return its own fare.'],
      goal: {
        targets: [
          { kind: 'mentions', word: 'else', most: 0 },
          { kind: 'figure', metric: 'nesting', most: 2 },
        ],
        mayDrop: ['30', '20'],
      },
      hints: ['After a branch that returns, the next needs no `else`.'],
      solution: FINISHED,
      after: ['A fare for bicycles is now one new branch, which cannot disturb the other three. Stop here.'],
    },
  ],
});

export const ferry = [
  lesson,
  edition(lesson, {
    path: 'ferry.py',
    start: `def ferry_fare(kind, metres, peak, islander):
    fare = 6
    if kind != "foot":
        if kind != "van":
            fare = 18
        else:
            fare = 30
            if metres > 5:
                fare += 20
    if peak:
        if kind != "foot":
            if kind == "van":
                fare *= 2
            else:
                fare += 7
    if islander:
        if kind != "van":
            if kind == "foot":
                fare = 0
            else:
                fare -= 5
    return fare
`,
    solutions: [
      `def ferry_fare(kind, metres, peak, islander):
    fare = 6
    if kind == "foot":
        if islander:
            fare = 0
    elif kind == "van":
        fare = 30
        if metres > 5:
            fare += 20
        if peak:
            fare *= 2
    else:
        fare = 18
        if peak:
            fare += 7
        if islander:
            fare -= 5
    return fare
`,
      `def ferry_fare(kind, metres, peak, islander):
    if kind == "foot":
        if islander:
            return 0
        return 6
    if kind == "van":
        fare = 30
        if metres > 5:
            fare += 20
        if peak:
            fare *= 2
        return fare
    fare = 18
    if peak:
        fare += 7
    if islander:
        fare -= 5
    return fare
`,
    ],
    words: { ferryFare: 'ferry_fare' },
  }),
];
