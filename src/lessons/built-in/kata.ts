import { written } from './write';

const START = `export function billRental(rental, customer) {
  if (rental) {
    if (rental.returnedAt) {
      if (!rental.invoiceId) {
        const lines = [];
        for (const item of rental.items) {
          if (!item.cancelled) {
            if (item.kind === 'bike') {
              let price = 12 * rental.days;
              if (rental.days >= 7) {
                price = price * 0.8;
              }
              lines.push({ label: item.name, price });
            } else if (item.kind === 'tandem') {
              let price = 20 * rental.days;
              if (rental.days >= 7) {
                price = price * 0.8;
              }
              lines.push({ label: item.name, price });
            } else if (item.kind === 'trailer') {
              let price = 6 * rental.days;
              if (rental.days >= 7) {
                price = price * 0.8;
              }
              lines.push({ label: item.name, price });
            }
          }
        }
        let damaged = false;
        for (const item of rental.items) {
          if (item.damage) {
            damaged = true;
          }
        }
        if (damaged) {
          if (!customer.insured) {
            lines.push({ label: 'Repairs', price: 45 });
          }
        }
        return issueInvoice(customer, lines);
      } else {
        throw new Error('Already billed');
      }
    } else {
      throw new Error('Still out');
    }
  } else {
    throw new Error('No such rental');
  }
}
`;

const GUARDS = `export function billRental(rental, customer) {
  if (!rental) throw new Error('No such rental');
  if (!rental.returnedAt) throw new Error('Still out');
  if (rental.invoiceId) throw new Error('Already billed');

`;

const BODY = START.slice(
  START.indexOf('        const lines'),
  START.indexOf('\n      } else {\n        throw'),
);
const FLAT = `${GUARDS}${BODY.replace(/^ {6}/gm, '')}\n}\n`;

const PRICED = `const DAILY_RATES = new Map([
  ['bike', 12],
  ['tandem', 20],
  ['trailer', 6],
]);

function hireCharge(item, days) {
  const price = DAILY_RATES.get(item.kind) * days;
  return { label: item.name, price: days >= 7 ? price * 0.8 : price };
}

${GUARDS}  const lines = rental.items
    .filter((item) => !item.cancelled && DAILY_RATES.has(item.kind))
    .map((item) => hireCharge(item, rental.days));
`;

const TABLE = PRICED + FLAT.slice(FLAT.indexOf('  let damaged'));

const FINISHED = `${PRICED}  const damaged = rental.items.some((item) => item.damage);
  if (damaged && !customer.insured) {
    lines.push({ label: 'Repairs', price: 45 });
  }
  return issueInvoice(customer, lines);
}
`;

export const kata = written({
  id: 'kata',
  title: 'Kata: the bicycle hire bill',
  summary: 'Everything together, in small steps, until it is good enough.',
  minutes: 15,
  file: { path: 'billing.js', language: 'javascript', text: START },
  about: 'billRental',
  steps: [
    {
      kind: 'predict',
      title: 'Size it up',
      panel: 'why',
      text: [
        'The shop wants to hire out cargo bikes, and nobody wants to edit this function: {{loc}} lines, with a cognitive complexity of {{cognitive}}.',
        'Try to state its pricing rules aloud. Then compare the length of what you said with the length of the code.',
      ],
      after: [
        'The rules fit in a breath: a daily rate for each kind, a fifth off from a week, and a repair fee for the uninsured. The rest is a pyramid, three copies and a flag. Take them one at a time, least risky first.',
      ],
    },
    {
      kind: 'edit',
      title: 'Clear the way',
      text: ['Begin with what needs no thought about prices: get the refusals out of the way.'],
      goal: { targets: [{ kind: 'figure', metric: 'nesting', most: 4 }], mayDrop: ['push'] },
      hints: ['The three outer checks each end in a `throw`. Make them guard clauses.'],
      solution: FLAT,
      after: [
        'Nothing clever has happened, but now you can see the two jobs: charging for hire, and charging for damage.',
      ],
    },
    {
      kind: 'edit',
      title: 'Separate the data from the rule',
      text: [
        'The three kinds of item differ in one number. Write the discount once, so that a cargo bike would be one new line.',
      ],
      goal: {
        targets: [
          { kind: 'mentions', word: '0.8', most: 1 },
          { kind: 'figure', metric: 'nesting', most: 3 },
        ],
        mayDrop: ['push'],
      },
      hints: [
        'Put the daily rates in a table, by kind.',
        'What does the old code charge for a kind that it does not know, such as a helmet? Yours must do the same.',
      ],
      solution: TABLE,
      after: [
        'The trap here is a kind that is not in the table: it must stay off the bill, and not cost `NaN`. The goal ran both versions on many inputs to look for such slips. In real work, this is the step for which you want tests.',
      ],
    },
    {
      kind: 'edit',
      title: 'Ask the question directly',
      text: [
        '`damaged` is a flag: a loop sets it so that a later line can read it. Replace the procedure with the question that it answers.',
      ],
      goal: {
        targets: [
          { kind: 'figure', metric: 'cognitive', most: 8 },
          { kind: 'figure', metric: 'nesting', most: 2 },
          { kind: 'mentions', word: 'true', most: 0 },
        ],
        mayDrop: ['push'],
      },
      hints: [
        '“Is any item damaged?” is `rental.items.some(…)`.',
        'The two `if`s that follow are one condition.',
      ],
      solution: FINISHED,
      after: [
        'You could go on: a class for invoices, a strategy for discounts. Do not. The code now reads like the rules that you said aloud, and the change that the shop asked for is one line.',
        '**Stop when the next reader’s job is easy**, not when there is nothing left to extract.',
      ],
    },
  ],
});
