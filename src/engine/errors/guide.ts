// The method in words, for the panels and the Guide. It is John Ousterhout's, from A Philosophy of Software Design.
import type { Prose } from '../text/prose';
import type { ErrorLevel, Overruling, Proposal } from './model';

export interface Explained {
  title: string;
  explanation: Prose;
  example: { language: string; before: string; after: string };
}

const python = (before: string[], after: string[]): Explained['example'] => ({
  language: 'python',
  before: `${before.join('\n')}\n`,
  after: `${after.join('\n')}\n`,
});

/** In the order in which they are tried. */
export const ERROR_LEVELS: Record<ErrorLevel, Explained & { gate: Prose }> = {
  'define-out': {
    title: 'Define out',
    gate: 'Nobody needs to detect the case.',
    explanation:
      'Change what the function means so that the case is no error: “make sure it is gone”, not “delete it”. It needs three yeses: the state arises in normal use, the caller can go on sensibly, and it can still be detected some other way. Otherwise fail fast.',
    example: python(
      [
        'def unset(name):',
        '    if name not in values:',
        '        raise KeyError(name)',
        '    del values[name]',
      ],
      ['def unset(name):', '    values.pop(name, None)'],
    ),
  },
  mask: {
    title: 'Mask',
    gate: 'No caller has a useful response.',
    explanation:
      'Deal with the error low down, so that no caller hears of it. The sign is that every caller retries, defaults or ignores in the same way.',
    example: python(
      ['try:', '    theme = read_theme(user)', 'except NoTheme:', '    theme = "light"'],
      ['theme = read_theme(user)  # "light" when there is none'],
    ),
  },
  aggregate: {
    title: 'Aggregate',
    gate: 'Callers treat the errors alike.',
    explanation:
      'Let one handler serve many errors. The signs are handlers that match but for the message, and the same handler in many functions. The handling is joined; each message stays specific.',
    example: python(
      [
        'try:',
        '    load(path)',
        'except OSError as e:',
        '    report(e)',
        'except ValueError as e:',
        '    report(e)',
      ],
      ['try:', '    load(path)', 'except (OSError, ValueError) as e:', '    report(e)'],
    ),
  },
  crash: {
    title: 'Crash',
    gate: 'It is application code, the error is unrecoverable, and a crash is acceptable.',
    explanation:
      'Report the error and stop. This is a special case and no fourth choice: it suits start-up and entry points, and never a library.',
    example: python(
      ['def main():', '    port = read_port()', '    if port is None:', '        return None'],
      [
        'def main():',
        '    port = read_port()',
        '    if port is None:',
        '        sys.exit("PORT is not set")',
      ],
    ),
  },
  expose: {
    title: 'Expose',
    gate: 'None of the other levels fits.',
    explanation:
      'When callers respond differently, the error belongs in the interface. Give it a type that they can tell apart, and document it.',
    example: python(
      ['if balance < amount:', '    return False'],
      ['if balance < amount:', '    raise InsufficientFunds(amount - balance)'],
    ),
  },
};

export const OVERRULINGS: Record<Overruling, Explained> = {
  security: {
    title: 'Security errors stay distinct',
    explanation:
      'An audit must tell an expired token from a forged one, however alike their handlers look today.',
    example: python(
      ['except (ExpiredToken, ForgedToken):', '    audit("refused")'],
      ['except ExpiredToken:', '    audit("expired")', 'except ForgedToken:', '    audit("forged")'],
    ),
  },
  'retry-rules': {
    title: 'Different retry rules stay distinct',
    explanation: 'One handler would retry what can never succeed, or give up on what soon would.',
    example: python(
      ['except (Timeout, RateLimited):', '    sleep(1)'],
      ['except Timeout:', '    sleep(1)', 'except RateLimited:', '    sleep(60)'],
    ),
  },
  'data-loss': {
    title: 'No silent loss of data',
    explanation: 'Nothing is defined out or masked where the caller would believe that its data was kept.',
    example: python(['try:', '    save(order)', 'except OSError:', '    pass'], ['save(order)']),
  },
  library: {
    title: 'A library never crashes',
    explanation:
      'Only the application knows whether it can afford to stop, so a library hands the error to its caller.',
    example: python(
      ['if not rows:', '    sys.exit("no header")'],
      ['if not rows:', '    raise FormatError("no header")'],
    ),
  },
};

export const INTERFACE_MOVES: Record<Proposal['technique'], Explained> = {
  'pull-down': {
    title: 'Pull complexity down',
    explanation:
      'When callers repeat the same preparation, check or clean-up around a call, ask in order: is it part of the callee’s own job, would other code get simpler, and would the interface? Move it only on three yeses. Unrelated work that is pulled down is a leak.',
    example: python(
      ['find(email.lower())', '', 'def find(email):', '    return users[email]'],
      ['find(email)', '', 'def find(email):', '    return users[email.lower()]'],
    ),
  },
  'surplus-knob': {
    title: 'Surplus knob',
    explanation:
      'Each parameter is a decision that every caller must make. Compute the value, give it a default, or make the decision. A knob that every caller sets alike is the clearest case.',
    example: python(
      ['export(orders, "utf-8")', 'export(refunds, "utf-8")'],
      ['export(orders)', 'export(refunds)'],
    ),
  },
};

/** Which principle wins, where two collide. */
export const PRECEDENCE: readonly (Explained & { id: string })[] = [
  {
    id: 'define-out-or-fail-fast',
    title: 'Define out, or fail fast',
    explanation: 'Define out incidental errors, and fail fast on essential ones.',
    example: python(
      ['if not items: raise Empty()', 'if price < 0: return 0'],
      ['if price < 0: raise ValueError(price)'],
    ),
  },
  {
    id: 'mask-or-expose',
    title: 'Mask, or expose',
    explanation: 'Mask only when the caller can do nothing about it.',
    example: python(['except (Timeout, CardDeclined):', '    retry()'], ['except Timeout:', '    retry()']),
  },
  {
    id: 'pull-down-or-keep-apart',
    title: 'Pull down, or keep apart',
    explanation: 'Pull down only what is related to the callee’s own job.',
    example: python(
      ['def save(user):', '    db.put(user)', '    send_welcome(user)'],
      ['def save(user):', '    db.put(user)'],
    ),
  },
  {
    id: 'simple-or-obvious',
    title: 'Simple, or obvious',
    explanation: 'Comment a defined-out case that would surprise a reader.',
    example: python(['jobs.pop(id, None)'], ['jobs.pop(id, None)  # a finished job is already gone']),
  },
  {
    id: 'simple-or-fast',
    title: 'Simple, or fast',
    explanation: 'Prefer the simple form until a profile says otherwise.',
    example: python(
      ['if key not in cache:', '    cache[key] = key.lower()', 'return cache[key]'],
      ['return key.lower()'],
    ),
  },
];
