import { written } from './write';

const START = `_subscribers = {}


def _unsubscribe(address):
    if address not in _subscribers:
        raise KeyError("not subscribed")
    del _subscribers[address]


def on_link_clicked(request):
    try:
        _unsubscribe(request.address)
    except KeyError:
        pass
    return render("goodbye.html")


def on_bounce(message):
    try:
        _unsubscribe(message.recipient)
    except KeyError:
        pass


def close_account(user):
    try:
        _unsubscribe(user.email)
    except KeyError:
        pass
    user.archive()
`;

const SOLUTION = `_subscribers = {}


def _unsubscribe(address):
    """Make sure that the address gets no more mail."""
    _subscribers.pop(address, None)


def on_link_clicked(request):
    _unsubscribe(request.address)
    return render("goodbye.html")


def on_bounce(message):
    _unsubscribe(message.recipient)


def close_account(user):
    _unsubscribe(user.email)
    user.archive()
`;

export const defineOut = written({
  id: 'define-out',
  title: 'Define the error away',
  summary: 'Change what a function promises, and its callers have nothing to catch.',
  minutes: 6,
  file: { path: 'newsletter.py', language: 'python', text: START },
  about: '_unsubscribe',
  steps: [
    {
      kind: 'tell',
      title: 'Who needs to know?',
      panel: 'errors',
      text: [
        'No figure flags `_unsubscribe`: it is {{loc}} lines long. Its cost is paid elsewhere. Read its callers, and see what each does on hearing that the address was not subscribed.',
        'People click the link twice. Mail bounces after they have left. The Errors panel has read the same callers, and proposes to **define the error out**.',
      ],
    },
    {
      kind: 'edit',
      title: 'Promise something else',
      text: [
        '“Remove this address” can fail. “Make sure that this address gets no more mail” cannot: if it is not on the list, the job is done.',
        'Give `_unsubscribe` the second meaning, and clear away what the callers no longer need.',
      ],
      goal: {
        targets: [
          { kind: 'mentions', word: 'raise', most: 0 },
          { kind: 'mentions', word: 'except', most: 0, inFile: true },
        ],
        mayDrop: ['KeyError', 'not', 'subscribed'],
        changesBehaviour: true,
      },
      hints: [
        'Return instead of raising, or use `_subscribers.pop(address, None)`.',
        'Each `try` now guards against something that cannot happen. Keep the call and drop the rest.',
      ],
      solution: SOLUTION,
      after: ['The handlers are gone, and so is the bug in which the next caller forgets to write one.'],
    },
    {
      kind: 'tell',
      title: 'When not to',
      text: [
        'This changed behaviour on purpose. It is right only on three yeses:',
        '1. The case arises in normal use.\n2. The caller can sensibly carry on.\n3. Anyone who does care can still find out another way.',
        'Cancelling a payment that does not exist fails the first: something has gone wrong, and silence would hide it. There, fail fast.',
      ],
    },
  ],
});
