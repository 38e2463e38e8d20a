import type { Topic } from './topic';

export const PRINCIPLES: Topic[] = [
  {
    id: 'verdicts',
    title: 'Essential, accidental or mixed',
    explanation:
      'Complexity is essential when the problem dictates it, so that a fresh implementation would look alike. It is accidental when it comes from how the code is written: nesting that early exits would flatten, repetition, flags that track the code’s own progress. A verdict rests on how many effort points go when a copy of the function is simplified. Moving code is not removing it.',
    remarks: [
      [
        'Essential',
        'Little can go, and shapes that a problem asks for, such as a list of cases, cover most of it. A short function with few points is just simple.',
      ],
      [
        'Mixed',
        'A part can go, or it holds several jobs, or it has many points and no shape that explains them.',
      ],
      [
        'Accidental',
        'About a third or more can go, so it is worth writing again. Even then much stays: the work itself still has to be done.',
      ],
    ],
    example: {
      before: 'if user:\n    if user.active:\n        return price(user)\nreturn None\n',
      after: 'if not user or not user.active:\n    return None\nreturn price(user)\n',
    },
  },
  {
    id: 'order-of-simplifying',
    title: 'The order in which to simplify',
    explanation:
      'Try these in order, and go on only when the one before has done all it can. Each later step leaves more behind for a reader, and polishing code that could have been deleted is wasted work.',
    remarks: [
      ['1. Eliminate', 'Can the case, the option or the error stop existing?'],
      ['2. Consolidate', 'Can what is spread over many places stand in one?'],
      ['3. Hide', 'Can it go behind an interface that is much simpler than what it covers?'],
      ['4. Clarify', 'What is left gets good names, and a comment that says why.'],
    ],
    example: {
      before: 'if items:\n    for item in items:\n        ship(item)\n',
      after: 'for item in items:\n    ship(item)\n',
    },
  },
  {
    id: 'obvious-code',
    title: 'Three ways to make code obvious',
    explanation:
      'Code is obvious when a reader’s first, quick guess about it is right. It is unclear when they need information that they do not have, and there are three ways to close that gap, best first.',
    remarks: [
      ['Need less information', 'Remove special cases, and hide details that the reader can do without.'],
      [
        'Lean on convention',
        'Do it as the language and the rest of the project do, so that they know it already.',
      ],
      ['Say it outright', 'Put what remains into a name, a type or a comment.'],
    ],
    example: {
      before: 'if age(order) > 30:\n    refuse()\n',
      after: 'if age(order) > RETURN_WINDOW_DAYS:\n    refuse()\n',
    },
  },
  {
    id: 'type-test',
    title: 'The type test',
    explanation:
      'A new type is one more thing to learn, so it must earn its place in at least one of three ways. A lone check for emptiness, or a wrapped boolean, does not: it needs only a good name.',
    remarks: [
      ['Behaviour', 'Real validation, two or more meaningful methods, state changes or format conversions.'],
      ['Structure', 'It parses loose data, groups what travels together, or replaces an untyped map.'],
      ['Use', 'It serves several places, and makes callers or tests clearly simpler.'],
    ],
    example: {
      before:
        'class IsActive:\n    def __init__(self, value):\n        self.value = value\n\nactive = IsActive(True)\n',
      after: 'is_active = True\n',
    },
  },
  {
    id: 'purity',
    title: 'Pure logic and effects',
    explanation:
      'A function is pure when its result follows from its arguments and it changes nothing else. It is effectful when it, or anything it calls, does I/O, reads the clock, a random value or a mutable global, or changes a field or an argument. It is unknown when it calls code that is not in the workspace. As a rule of thumb, 80% of a program can be pure; code whose job is I/O will rightly have less.',
    example: {
      before: 'def is_overdue(loan):\n    return date.today() > loan.due\n',
      after: 'def is_overdue(loan, today):\n    return today > loan.due\n',
    },
  },
  {
    id: 'exact-and-draft',
    title: 'Exact sketches and drafts',
    explanation:
      'An exact sketch compiles wherever the original did and behaves the same. Where syntax cannot prove that, the sketch is a draft, and lists what a person has left to do. A second badge says how much judgement the change needs.',
    remarks: [
      ['Routine', 'Mechanical. It is still applied only when you ask.'],
      ['Read it first', 'Usually better, but you are the judge.'],
      ['Ask a colleague', 'A design choice, for someone who knows the code.'],
    ],
    example: {
      code: 'not (a < b)   # exact: the same for every value\na >= b        # not exact: differs when a is NaN',
    },
  },
  {
    id: 'brakes',
    title: 'When a helper is not worth it',
    explanation:
      'A helper helps when its interface is much simpler than its body. Untangle warns when the parameters and results come to a third of the lines or more, when a helper with one caller needs over three parameters, and when its body is only library calls. Such a helper makes the reader jump without letting them forget anything.',
    example: {
      before:
        'def add_fee(total, rate, floor):\n    return total + max(total * rate, floor)\n\ndue = add_fee(total, rate, floor)\n',
      after: 'due = total + max(total * rate, floor)\n',
    },
  },
  {
    id: 'checklist',
    title: 'Why some code waits for the checklist',
    explanation:
      'A change to errors or to an interface alters behaviour on purpose, so its code stays hidden until you have shown that it simplifies: every way to be rid of each error was tried, complexity sits in fewer places, callers do less, and a reader needs less context. Untangle ticks what it can measure. Your own ticks go stale when the code changes.',
    example: {
      before: 'try:\n    cart.remove(item)\nexcept KeyError:\n    pass\n',
      after: 'cart.discard(item)\n',
    },
  },
];
