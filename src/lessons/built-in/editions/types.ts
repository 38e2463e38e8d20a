import { edition } from '../edition';
import { types } from '../types';

const PYTHON_DELAYS = `    if load.heavy or load.fragile:
        seconds += CARE_SECONDS
    if is_chilled(aisle) and not load.frozen:
        seconds += AIRLOCK_SECONDS
    return seconds
`;

const PYTHON_LABELS = `

def rename_shelf(shelf, label: str):
    if label == "":
        raise ValueError("A label is needed")
    if shelf.retired:
        raise ValueError("The shelf is out of use")
    shelf.label = label
    for box in shelf.boxes:
        if box.tagged:
            queue_new_tag(box)


def print_tag(printer, label: str):
    if label == "":
        raise ValueError("A label is needed")
    printer.send(label)
`;

const untyped = (code = ''): string =>
  code
    .replace(
      /private constructor[^]*?\{\}/,
      'constructor(aisle, bay, level) {\n    Object.assign(this, { aisle, bay, level });\n    Object.freeze(this);\n  }',
    )
    .replace(/: (string|number|boolean|void|Load|Location|Shelf|Printer)\b/g, '');

const PRIVATE = ' With a private constructor, nobody can hold one that was not checked.';

export const typesEditions = [
  edition(types, {
    path: 'warehouse.py',
    start: `# A location is written like "B-14-3".


def walking_time(location: str, load):
    aisle, bay, level = location.split("-")
    seconds = seconds_to(aisle) + int(bay) * 2 + int(level) * 5
${PYTHON_DELAYS}

def needs_ladder(location: str):
    aisle, bay, level = location.split("-")
    return int(level) > reach_at(aisle, int(bay))


def directions_to(location: str):
    aisle, bay, level = location.split("-")
    return f"Aisle {aisle}, bay {bay}, level {level}"
${PYTHON_LABELS}`,
    solutions: [
      `from collections import namedtuple


class Location(namedtuple("Location", "aisle bay level")):
    @classmethod
    def parse(cls, text: str):
        """Read a location that is written like "B-14-3"."""
        aisle, bay, level = text.split("-")
        return cls(aisle, int(bay), int(level))


def walking_time(location: Location, load):
    aisle, bay, level = location
    seconds = seconds_to(aisle) + bay * 2 + level * 5
${PYTHON_DELAYS}

def needs_ladder(location: Location):
    return location.level > reach_at(location.aisle, location.bay)


def directions_to(location: Location):
    return f"Aisle {location.aisle}, bay {location.bay}, level {location.level}"
${PYTHON_LABELS}`,
    ],
    words: {
      walkingTime: 'walking_time',
      renameShelf: 'rename_shelf',
      Number: 'int',
      'quietly gives a walking time of `NaN`': 'fails far from where it was typed',
      'a static `parse(text: string)`': 'a class method `parse(text)`',
      [PRIVATE]: ' A `namedtuple` gives you the fields.',
    },
  }),
  edition(types, {
    path: 'warehouse.js',
    start: untyped(types.files[0]?.text),
    solutions: [untyped(types.steps[1]?.solution)],
    words: { 'text: string': 'text', [PRIVATE]: '' },
  }),
];
