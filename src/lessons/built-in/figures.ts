import { written } from './write';

const FLAT = `export function describeSeat(seat) {
  switch (seat.kind) {
    case 'window':
      return 'Window, ' + seat.side + ' side';
    case 'table':
      return 'At a table for ' + seat.tableSize;
    case 'sleeper':
      return describeBerth(seat.berth);
    case 'wheelchair':
      return 'Space by door ' + nearestDoor(seat);
    case 'folding':
      return 'Folding seat, not reservable';
    default:
      return 'Aisle';
  }
}
`;

const START = `${FLAT}
export function findSeat(train, wish) {
  for (const coach of train.coaches) {
    if (coach.fareClass === wish.fareClass) {
      for (const seat of coach.seats) {
        if (!seat.taken) {
          if (seat.kind === wish.kind) {
            return { coach: coach.letter, seat };
          }
        }
      }
    }
  }
  return null;
}
`;

const SOLUTION = `${FLAT}
export function findSeat(train, wish) {
  for (const coach of train.coaches) {
    if (coach.fareClass !== wish.fareClass) continue;
    for (const seat of coach.seats) {
      if (!seat.taken && seat.kind === wish.kind) {
        return { coach: coach.letter, seat };
      }
    }
  }
  return null;
}
`;

export const figures = written({
  id: 'figures',
  title: 'Reading the figures',
  summary: 'Two functions with as many paths, and only one is hard to read.',
  minutes: 5,
  file: { path: 'seats.js', language: 'javascript', text: START },
  about: 'findSeat',
  steps: [
    {
      kind: 'tell',
      title: 'Count the paths',
      about: 'describeSeat',
      panel: 'why',
      text: [
        '**Cyclomatic complexity**, shown as “paths”, counts the ways through a function: one, plus one for each decision. `describeSeat` scores {{cyclomatic}}, which is about how many tests it needs.',
        'Yet you read it at a glance. You find your case and ignore the rest. **Cognitive complexity**, shown as “effort”, tries to measure that, and charges the whole switch just {{cognitive}}.',
      ],
    },
    {
      kind: 'tell',
      title: 'Count what you must remember',
      text: [
        '`findSeat` has a cyclomatic complexity of {{cyclomatic}} too, but a cognitive complexity of {{cognitive}}.',
        'Look at the numbers beside its lines. A decision costs one point, plus one for each decision around it, because you have to hold all of those in your head to know how you got there. By the `return` you are holding {{nesting}}. That depth is its **nesting**.',
      ],
    },
    {
      kind: 'edit',
      title: 'Make it cheaper to read',
      text: [
        'Keep every decision, but arrange them so that fewer are open at once. The figures follow as you type.',
      ],
      goal: {
        targets: [
          { kind: 'figure', metric: 'nesting', most: 3 },
          { kind: 'figure', metric: 'cognitive', most: 10 },
        ],
      },
      hints: [
        'Two `if`s with nothing between them are one question. Join them with `&&`.',
        'A coach of the wrong class is of no interest. Say so and move on: `if (coach.fareClass !== wish.fareClass) continue;`',
      ],
      solution: SOLUTION,
      after: [
        'The same seats are found, and the same tests are needed. Only the reading got easier.',
        'Figures tell you where to look. Whether anything should change is another question, and the next lessons are about that.',
      ],
    },
  ],
});
