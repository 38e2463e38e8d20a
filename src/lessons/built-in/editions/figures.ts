import { edition } from '../edition';
import { figures } from '../figures';

const FLAT = `def describe_seat(seat):
    match seat.kind:
        case "window":
            return f"Window, {seat.side} side"
        case "table":
            return f"At a table for {seat.table_size}"
        case "sleeper":
            return describe_berth(seat.berth)
        case "wheelchair":
            return f"Space by door {nearest_door(seat)}"
        case "folding":
            return "Folding seat, not reservable"
        case _:
            return "Aisle"


def find_seat(train, wish):
    for coach in train.coaches:
`;

export const figuresEditions = [
  edition(figures, {
    path: 'seats.py',
    start: `${FLAT}        if coach.fare_class == wish.fare_class:
            for seat in coach.seats:
                if not seat.taken:
                    if seat.kind == wish.kind:
                        return coach.letter, seat
    return None
`,
    solutions: [
      `${FLAT}        if coach.fare_class != wish.fare_class:
            continue
        for seat in coach.seats:
            if not seat.taken and seat.kind == wish.kind:
                return coach.letter, seat
    return None
`,
    ],
    words: {
      describeSeat: 'describe_seat',
      findSeat: 'find_seat',
      switch: '`match`',
      '&&': 'and',
      'if (coach.fareClass !== wish.fareClass) continue;': 'if coach.fare_class != wish.fare_class: continue',
    },
  }),
];
