import { edition } from '../edition';
import { brakes } from '../brakes';

const PYTHON = {
  head: 'def prepare(employee, shifts, rate, bonus):\n',
  hours: `    hours = 0
    for shift in shifts:
        worked = shift.length - shift.breaks
        if shift.on_holiday:
            worked *= 2
        elif shift.at_night:
            worked *= 1.25
        hours += worked
`,
  rest: `
    pension = employee.pension_share
    allowance = employee.allowance
    gross = hours * rate + bonus
    taxable = gross * (1 - pension) - allowance

    tax = tax_due_on(taxable)
    return Payslip(employee, gross, gross * pension, tax)
`,
};

const JAVASCRIPT = {
  head: 'export function prepare(employee, shifts, rate, bonus) {\n',
  hours: `  let hours = 0;
  for (const shift of shifts) {
    let worked = shift.duration - shift.breaks;
    if (shift.onHoliday) {
      worked *= 2;
    } else if (shift.atNight) {
      worked *= 1.25;
    }
    hours += worked;
  }
`,
  rest: `
  const pension = employee.pensionShare;
  const allowance = employee.allowance;
  const gross = hours * rate + bonus;
  const taxable = gross * (1 - pension) - allowance;

  const tax = taxDueOn(taxable);
  return { employee, gross, pension: gross * pension, tax };
}
`,
};

const WORDS = { 'Payslips.prepare': 'prepare', method: 'function' };

export const brakesEditions = [
  edition(brakes, {
    path: 'payslips.py',
    start: PYTHON.head + PYTHON.hours + PYTHON.rest,
    solutions: [
      `${PYTHON.head}    hours = paid_hours(shifts)\n${PYTHON.rest}\n\ndef paid_hours(shifts):\n${PYTHON.hours}    return hours\n`,
    ],
    words: {
      ...WORDS,
      'line 17': 'line 14',
      'double hours = paidHours(shifts);': 'hours = paid_hours(shifts)',
    },
    steps: {
      0: { lines: [14, 14] },
      2: {
        goal: {
          targets: [
            { kind: 'figure', metric: 'loc', most: 11 },
            { kind: 'figure', metric: 'params', most: 4 },
          ],
        },
      },
    },
  }),
  edition(brakes, {
    path: 'payslips.js',
    start: JAVASCRIPT.head + JAVASCRIPT.hours + JAVASCRIPT.rest,
    solutions: [
      `${JAVASCRIPT.head}  const hours = paidHours(shifts);\n${JAVASCRIPT.rest}\nfunction paidHours(shifts) {\n${JAVASCRIPT.hours}  return hours;\n}\n`,
    ],
    words: { ...WORDS, 'line 17': 'line 16', 'double hours': 'const hours' },
    steps: { 0: { lines: [16, 16] } },
  }),
];
