import { edition, indented } from '../edition';
import { kata } from '../kata';

const charges = Object.entries({ bike: 12, tandem: 20, trailer: 6 }).map(
  ([kind, rate]) => `if item.kind == "${kind}":
    price = ${rate} * rental.days
    if rental.days >= 7:
        price = price * 0.8
    lines.append((item.name, price))
`,
);

const HIRE = `lines = []
for item in rental.items:
    if not item.cancelled:
${indented(charges.join('el'), 8)}`;

const DAMAGE = `damaged = False
for item in rental.items:
    if item.damage:
        damaged = True
if damaged:
    if not customer.insured:
        lines.append(("Repairs", 45))
return issue_invoice(customer, lines)
`;

const GUARDS = `def bill_rental(rental, customer):
    if not rental:
        raise ValueError("No such rental")
    if not rental.returned_at:
        raise ValueError("Still out")
    if rental.invoice_id:
        raise ValueError("Already billed")

`;

const PRICED = `DAILY_RATES = {"bike": 12, "tandem": 20, "trailer": 6}


def hire_charge(item, days):
    price = DAILY_RATES[item.kind] * days
    return item.name, price * 0.8 if days >= 7 else price


${GUARDS}    lines = [
        hire_charge(item, rental.days)
        for item in rental.items
        if not item.cancelled and item.kind in DAILY_RATES
    ]
`;

export const kataEditions = [
  edition(kata, {
    path: 'billing.py',
    start: `def bill_rental(rental, customer):
    if rental:
        if rental.returned_at:
            if not rental.invoice_id:
${indented(HIRE + DAMAGE, 16)}            else:
                raise ValueError("Already billed")
        else:
            raise ValueError("Still out")
    else:
        raise ValueError("No such rental")
`,
    solutions: [
      GUARDS + indented(HIRE + DAMAGE, 4),
      PRICED + indented(DAMAGE, 4),
      `${PRICED}    damaged = any(item.damage for item in rental.items)
    if damaged and not customer.insured:
        lines.append(("Repairs", 45))
    return issue_invoice(customer, lines)
`,
    ],
    words: {
      billRental: 'bill_rental',
      throw: 'raise',
      push: 'append',
      true: 'True',
      'cost `NaN`': 'raise a `KeyError`',
      'rental.items.some(…)': 'any(… for item in rental.items)',
    },
  }),
];
