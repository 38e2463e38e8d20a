import { edition } from './edition';
import { written } from './write';

const PRICES = Object.entries({ espresso: 20, latte: 32, mocha: 35, tea: 18 });

const lesson = written({
  id: 'tables',
  title: 'Branches that are a table',
  summary: 'Take out what every branch does, and only data is left.',
  minutes: 6,
  file: {
    path: 'till.js',
    language: 'javascript',
    text: `export function ringUp(drink, cups) {
  let price;
  ${PRICES.map(
    ([drink, price]) => `if (drink === '${drink}') {
    price = ${price};
    printLine(drink, price * cups);
  } else `,
  ).join('')}{
    price = 25;
    printLine(drink, price * cups);
  }
  return price * cups;
}
`,
  },
  about: 'ringUp',
  steps: [
    {
      kind: 'edit',
      title: 'Do the common part once',
      panel: 'sketches',
      text: [
        'Every branch of `ringUp` ends in the same line, so that line does not depend on the choice. Say it once.',
      ],
      goal: { targets: [{ kind: 'mentions', word: 'printLine', most: 1 }] },
      hints: [
        'Move it below the last branch. That is safe only because every branch has it, the `else` too.',
      ],
      solution: `export function ringUp(drink, cups) {
  let price;
  ${PRICES.map(([drink, price]) => `if (drink === '${drink}') {\n    price = ${price};\n  } else `).join('')}{
    price = 25;
  }
  printLine(drink, price * cups);
  return price * cups;
}
`,
      after: ['Now you can see that the branches differ in one number.'],
    },
    {
      kind: 'edit',
      title: 'Write the price list',
      text: ['Branches that differ only in their values are a table. Write it as one.'],
      goal: { targets: [{ kind: 'figure', metric: 'cyclomatic', most: 2 }] },
      hints: ['Put the prices in a `Map`, by drink.', 'A drink that is not listed still costs 25.'],
      solution: `const PRICES = new Map([
${PRICES.map(([drink, price]) => `  ['${drink}', ${price}],\n`).join('')}]);

export function ringUp(drink, cups) {
  const price = PRICES.get(drink) ?? 25;
  printLine(drink, price * cups);
  return price * cups;
}
`,
      after: [
        'A new drink is a new row, and no new path to test. Where branches do different things, keep the branches.',
      ],
    },
  ],
});

const python = (inEach: string, after: string): string => `def ring_up(drink, cups):
    ${PRICES.map(([drink, price]) => `if drink == "${drink}":\n        price = ${price}\n${inEach}    el`).join('')}se:
        price = 25
${inEach}${after}    return price * cups
`;

const PRINT = '    print_line(drink, price * cups)\n';

export const tables = [
  lesson,
  edition(lesson, {
    path: 'till.py',
    start: python(`    ${PRINT}`, ''),
    solutions: [
      python('', PRINT),
      `PRICES = {${PRICES.map(([drink, price]) => `"${drink}": ${price}`).join(', ')}}


def ring_up(drink, cups):
    price = PRICES.get(drink, 25)
${PRINT}    return price * cups
`,
    ],
    words: { ringUp: 'ring_up', printLine: 'print_line', '`Map`': 'dictionary' },
  }),
];
