import { edition, indented } from '../edition';
import { mixed } from '../mixed';

const CORE = `switch (event.kind) {
  case 'deposit':
    account.balance += event.amount;
    break;
  case 'withdrawal':
    account.withdraw(event.amount, event.via);
    break;
  case 'interest':
    account.balance *= 1 + rateOn(event.date);
    break;
  case 'hold':
    account.holds[event.ref] = event.amount;
    break;
  case 'release':
    delete account.holds[event.ref];
    break;
  case 'fee':
    account.charge(tariff.price(event.code, account.plan));
    break;
  case 'reversal':
    account.history.lookUp(event.ref).undo(account);
    break;
  case 'limit':
    account.overdraft = capped(event.amount);
    break;
  case 'freeze':
    account.frozenBy = event.officer;
    notify(account.owner, event.reason);
    break;
  case 'statement':
    post(renderStatement(account, event.date));
    break;
  case 'close':
    return settle(account, event.payee);
  default:
    throw new UnknownEvent(event.kind);
}
account.lastSeen = event.number;
`;

export const mixedEditions = [
  edition(mixed, {
    path: 'events.js',
    start: `export function applyEvent(account, event) {
  if (account.isOpen) {
    if (event.number > account.lastSeen) {
${indented(CORE, 6)}    }
  }
}
`,
    solutions: [
      `export function applyEvent(account, event) {
  if (!account.isOpen) return;
  if (!(event.number > account.lastSeen)) return;

${indented(CORE, 2)}}
`,
    ],
    words: { apply_event: 'applyEvent', 'chain of events': 'switch' },
  }),
];
