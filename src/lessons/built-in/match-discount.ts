import { written } from './write';

const HEAD = `pub enum Door {
    Open,
    Closed,
    Locked { code: u32 },
}

pub fn describe(door: &Door) -> String {
    match door {
        Door::Open => "open".to_string(),
        Door::Closed => "closed".to_string(),
        Door::Locked { code } => format!("locked with {code}"),
    }
}

pub fn describe_signal(signal: u8) -> String {
    match signal {
        0 => "open".to_string(),
        1 => "closed".to_string(),
        _ => format!("unknown signal {signal}"),
    }
}

pub fn load_door(path: &Path) -> Result<Door, Error> {
`;

const START = `${HEAD}    let text = match read_state(path) {
        Ok(text) => text,
        Err(error) => return Err(error),
    };
    let record = match parse_record(&text) {
        Ok(record) => record,
        Err(error) => return Err(error),
    };
    let door = match record.to_door() {
        Ok(door) => door,
        Err(error) => return Err(error),
    };
    Ok(door)
}
`;

const SOLUTION = `${HEAD}    let text = read_state(path)?;
    let record = parse_record(&text)?;
    record.to_door()
}
`;

export const matchDiscount = written({
  id: 'match-discount',
  title: 'Not every match is a burden',
  summary: 'Why an exhaustive match is cheap, and when it is only noise.',
  minutes: 5,
  file: { path: 'door.rs', language: 'rust', text: START },
  about: 'describe',
  steps: [
    {
      kind: 'tell',
      title: 'The compiler keeps count',
      panel: 'why',
      text: [
        '`describe` has a `match`, and yet its nesting is {{nesting}}.',
        'That is the **match discount**. When a match covers every variant of a small enum, you need not wonder what was forgotten. Add `Door::Jammed`, and the compiler brings you back here.',
      ],
    },
    {
      kind: 'tell',
      title: 'Now you keep count',
      about: 'describe_signal',
      text: [
        '`describe_signal` has the same shape, and a nesting of {{nesting}}.',
        'It matches on a number. When the firmware gains a signal for a jammed door, the `_` arm takes it without a word. Checking that the arms are complete is your job again, so there is no discount.',
      ],
    },
    {
      kind: 'edit',
      title: 'Matches that decide nothing',
      about: 'load_door',
      text: [
        'The matches in `load_door` are exhaustive too, but they make no choice: each hands its error on untouched. Say that in fewer words.',
      ],
      goal: { targets: [{ kind: 'figure', metric: 'cognitive', most: 0 }], mayDrop: ['Ok', 'Err'] },
      hints: ['`let text = read_state(path)?;` does what the first match does.'],
      solution: SOLUTION,
      after: [
        'Three steps now look like three steps. Keep `match` for the places where an error gets a response of its own: it will stand out all the better.',
      ],
    },
  ],
});
