import { edition } from './edition';
import { written } from './write';

const START = `export function postage(grams, express) {
  if (grams > 0) {
    if (grams <= 2000) {
      if (express) {
        return 9;
      } else {
        return 4;
      }
    } else {
      return 15;
    }
  } else {
    return 0;
  }
}
`;

const REWRITE = `export function postage(grams, express) {
  if (!(grams > 0)) return 0;
  if (grams >= 2000) return 15;
  return express ? 9 : 4;
}
`;

const PYTHON_REWRITE = `def postage(grams, express):
    if grams <= 0:
        return 0
    if grams >= 2000:
        return 15
    return 9 if express else 4
`;

const lesson = written({
  id: 'slip',
  title: 'Check a rewrite',
  summary: 'A tidy rewrite hides a slip. Find the input that shows it.',
  minutes: 7,
  file: { path: 'postage.js', language: 'javascript', text: START },
  about: 'postage',
  steps: [
    {
      kind: 'tell',
      title: 'Would you approve it?',
      panel: 'why',
      text: [
        'A colleague offers this in place of `postage`. It is shorter, and every figure is better.',
        `\`\`\`\n${REWRITE}\`\`\``,
        'Decide whether it does the same. Then replace the function with it in the editor, and press **Check behaviour** on the card that appears above the panel. Untangle runs both versions, and shows an input on which they differ: a **witness**.',
      ],
    },
    {
      kind: 'edit',
      title: 'Mend the slip',
      text: ['Keep the flat shape, and make it charge what the old code charged.'],
      goal: { targets: [{ kind: 'figure', metric: 'nesting', most: 1 }] },
      hints: ['What does each version charge for exactly 2000 grams?', 'The opposite of `<=` is `>`.'],
      solution: REWRITE.replace('>=', '>'),
      after: [
        'One witness proves that two versions differ. Finding none is good evidence, and no proof: only some inputs were tried.',
        'Slips gather at boundaries. Keep the witness as a test.',
      ],
    },
  ],
});

export const slip = [
  lesson,
  edition(lesson, {
    path: 'postage.py',
    start: `def postage(grams, express):
    if grams > 0:
        if grams <= 2000:
            if express:
                return 9
            else:
                return 4
        else:
            return 15
    else:
        return 0
`,
    solutions: [PYTHON_REWRITE.replace('>=', '>')],
    words: { [REWRITE]: PYTHON_REWRITE },
  }),
];
