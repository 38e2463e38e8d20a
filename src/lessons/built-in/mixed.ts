import { written } from './write';

const CORE = `if event.kind == "deposit":
    account.balance += event.amount
elif event.kind == "withdrawal":
    account.withdraw(event.amount, event.via)
elif event.kind == "interest":
    account.balance *= 1 + rate_on(event.date)
elif event.kind == "hold":
    account.holds[event.ref] = event.amount
elif event.kind == "release":
    del account.holds[event.ref]
elif event.kind == "fee":
    fee = tariff.price(event.code, account.plan)
    account.charge(fee)
elif event.kind == "reversal":
    original = account.history.find(event.ref)
    original.undo(account)
elif event.kind == "limit":
    account.overdraft = capped(event.amount)
elif event.kind == "freeze":
    account.frozen_by = event.officer
    notify(account.owner, event.reason)
elif event.kind == "statement":
    post(render_statement(account, event.date))
elif event.kind == "close":
    return settle(account, event.payee)
else:
    raise UnknownEvent(event.kind)
account.last_seen = event.number
`;

const START = `def apply_event(account, event):
    if account.is_open:
        if event.number > account.last_seen:
${CORE.replace(/^(?=.)/gm, ' '.repeat(12))}`;

const SOLUTION = `def apply_event(account, event):
    if not account.is_open:
        return
    if event.number <= account.last_seen:
        return

${CORE.replace(/^(?=.)/gm, ' '.repeat(4))}`;

export const mixed = written({
  id: 'mixed',
  title: 'Knowing where to stop',
  summary: 'Go through a function line by line, and ask of each whether it has to be so.',
  minutes: 5,
  file: { path: 'events.py', language: 'python', text: START },
  about: 'apply_event',
  steps: [
    {
      kind: 'predict',
      title: 'Line by line',
      panel: 'why',
      text: [
        'This function replays a bank account’s events. Its cognitive complexity is {{cognitive}}.',
        'Go through its decisions one at a time. Which would be there in any version, in much this form? Which could be put another way?',
      ],
      after: [
        'The kinds of event are the bank’s, and each has its own effect: that part stays. The two checks at the top are needed too, but they need not wrap everything else.',
        'The code is now tinted to show which part is which.',
      ],
    },
    {
      kind: 'edit',
      title: 'Remove only what can go',
      text: ['Bring the chain of events out to the left margin, and change nothing inside it.'],
      goal: { targets: [{ kind: 'figure', metric: 'nesting', most: 1 }] },
      hints: [
        'What does the function do for a closed account, or for an event that it has seen before?',
        'Return early in both cases. Then select the rest and take out two levels of indentation.',
      ],
      solution: SOLUTION,
      after: [
        'The figures are lower, and still not low. That is the right place to stop: what is left is the size of the problem.',
        'Most hotspots in real code are like this one. The skill is in seeing the seam.',
      ],
    },
  ],
});
