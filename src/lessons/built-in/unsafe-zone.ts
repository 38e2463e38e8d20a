import { written } from './write';

const HEAD = `pub struct Ring {
    slots: *mut Frame,
    capacity: usize,
    head: usize,
    len: usize,
    closed: bool,
}

impl Ring {
    pub fn push(&mut self, frame: Frame) -> Result<(), Refusal> {
`;

const START = `${HEAD}        if !self.closed {
            if frame.is_valid() {
                if frame.size() <= MAX_FRAME {
                    if !frame.is_expired() {
                        if self.len < self.capacity {
                            let tail = (self.head + self.len) % self.capacity;
                            // SAFETY: the ring is not full, so this slot is vacant.
                            unsafe { self.slots.add(tail).write(frame) };
                            self.len += 1;
                            Ok(())
                        } else {
                            Err(Refusal::Full)
                        }
                    } else {
                        Err(Refusal::Expired)
                    }
                } else {
                    Err(Refusal::TooLarge)
                }
            } else {
                Err(Refusal::Corrupt)
            }
        } else {
            Err(Refusal::Closed)
        }
    }
}
`;

const GUARDS = [
  ['self.closed', 'Closed'],
  ['!frame.is_valid()', 'Corrupt'],
  ['frame.size() > MAX_FRAME', 'TooLarge'],
  ['frame.is_expired()', 'Expired'],
  ['self.len >= self.capacity', 'Full'],
].map(([test, refusal]) => `        if ${test} {\n            return Err(Refusal::${refusal});\n        }\n`);

const SOLUTION = `${HEAD}${GUARDS.join('')}        let tail = (self.head + self.len) % self.capacity;
        // SAFETY: the ring is not full, so this slot is vacant.
        unsafe { self.slots.add(tail).write(frame) };
        self.len += 1;
        Ok(())
    }
}
`;

export const unsafeZone = written({
  id: 'unsafe-zone',
  title: 'The unsafe zone',
  summary: 'What may be tidied around unsafe code, and what a tool must not touch.',
  minutes: 6,
  file: { path: 'ring.rs', language: 'rust', text: START },
  about: 'Ring.push',
  steps: [
    {
      kind: 'predict',
      title: 'Delicate, or only deep?',
      panel: 'why',
      text: [
        '`push` writes through a raw pointer, {{nesting}} levels down. Code like this has a reputation: nobody dares to touch it.',
        'Set the reputation aside. Where does the difficulty of reading it come from?',
      ],
      after: [
        'The pointer costs one line. The rest is a pyramid of checks, and it hides the one that matters: which of them does the `SAFETY` comment rely on?',
      ],
    },
    {
      kind: 'tell',
      title: 'Why the tool holds back',
      panel: 'sketches',
      text: [
        'Sketches marks this function for **manual review**, and withholds everything but guard clauses.',
        'An `unsafe` block is sound because of the safe code around it. Move the write into a helper, and you have a function that looks safe and corrupts memory when the ring is full. The compiler will not object. Guard clauses keep each check before the write, in the same function.',
      ],
    },
    {
      kind: 'edit',
      title: 'Flatten it, and move nothing',
      panel: 'why',
      text: ['Turn the checks into guards. Leave the write, its comment and the update of `len` together.'],
      goal: { targets: [{ kind: 'figure', metric: 'nesting', most: 1 }] },
      hints: [
        'Begin with `if self.closed { return Err(Refusal::Closed); }`.',
        'Mind the last one. The opposite of `len < capacity` is `len >= capacity`: with `>`, a full ring overwrites a frame.',
      ],
      solution: SOLUTION,
      after: [
        'The check that makes the write sound now stands right above it. A reviewer can verify the `SAFETY` comment without scrolling, and should: no figure can do that for you.',
      ],
    },
  ],
});
