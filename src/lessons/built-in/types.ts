import { written } from './write';

const DELAYS = `  if (load.heavy || load.fragile) seconds += CARE_SECONDS;
  if (isChilled(aisle) && !load.frozen) seconds += AIRLOCK_SECONDS;
  return seconds;
`;

const LABELS = `
export function renameShelf(shelf: Shelf, label: string): void {
  if (label === '') throw new Error('A label is needed');
  if (shelf.retired) throw new Error('The shelf is out of use');
  shelf.label = label;
  for (const bin of shelf.bins) {
    if (bin.tagged) queueNewTag(bin);
  }
}

export function printTag(printer: Printer, label: string): void {
  if (label === '') throw new Error('A label is needed');
  printer.send(label);
}
`;

const START = `// A location is written like "B-14-3".

export function walkingTime(location: string, load: Load): number {
  const [aisle, bay, level] = location.split('-');
  let seconds = secondsTo(aisle) + Number(bay) * 2 + Number(level) * 5;
${DELAYS}}

export function needsLadder(location: string): boolean {
  const [aisle, bay, level] = location.split('-');
  return Number(level) > reachAt(aisle, Number(bay));
}

export function directionsTo(location: string): string {
  const [aisle, bay, level] = location.split('-');
  return 'Aisle ' + aisle + ', bay ' + bay + ', level ' + level;
}
${LABELS}`;

const SOLUTION = `export class Location {
  private constructor(
    readonly aisle: string,
    readonly bay: number,
    readonly level: number,
  ) {}

  /** Reads a location that is written like "B-14-3". */
  static parse(text: string): Location {
    if (!/^[A-Z]-\\d+-\\d+$/.test(text)) throw new Error('Not a location: ' + text);
    const [aisle, bay, level] = text.split('-');
    return new Location(aisle, Number(bay), Number(level));
  }
}

export function walkingTime({ aisle, bay, level }: Location, load: Load): number {
  let seconds = secondsTo(aisle) + bay * 2 + level * 5;
${DELAYS}}

export function needsLadder({ aisle, bay, level }: Location): boolean {
  return level > reachAt(aisle, bay);
}

export function directionsTo({ aisle, bay, level }: Location): string {
  return 'Aisle ' + aisle + ', bay ' + bay + ', level ' + level;
}
${LABELS}`;

export const types = written({
  id: 'types',
  title: 'A type must earn its place',
  summary: 'Two strings that could be types. Only one should.',
  minutes: 8,
  file: { path: 'warehouse.ts', language: 'typescript', text: START },
  about: 'walkingTime',
  steps: [
    {
      kind: 'tell',
      title: 'A string with a secret',
      panel: 'design',
      text: [
        '`location` claims to be a string, but three functions know better: each takes it apart in the same way. None of them checks it, so a mistyped `"B14"` quietly gives a walking time of `NaN`.',
        'The Design panel calls this a hidden type. A type earns its place by **behaviour** (it validates or converts), by **structure** (it gives loose data its fields) or by **use** (it makes several places simpler).',
      ],
    },
    {
      kind: 'edit',
      title: 'Parse once',
      text: [
        'Write a `Location` type, so that one place knows the format and the three functions are handed its parts.',
      ],
      goal: {
        targets: [
          { kind: 'mentions', word: 'split', most: 1, inFile: true },
          { kind: 'mentions', word: 'Number', most: 2, inFile: true },
        ],
        mayDrop: ['split', '-', 'Number'],
      },
      hints: [
        'Give it three read-only fields, and a static `parse(text: string)` that does the splitting and converting.',
        'Let the three functions take a `Location`. With a private constructor, nobody can hold one that was not checked.',
      ],
      solution: SOLUTION,
      after: [
        'A bad location now fails where it enters the program. And when the warehouse gets a second floor, one function changes.',
      ],
    },
    {
      kind: 'tell',
      title: 'And one that does not',
      about: 'renameShelf',
      panel: 'design',
      text: [
        '`label` is also a string that is checked in more than one place. Should there be a `Label` class?',
        'Untangle considers it and turns it down. It would have one trivial check, no parts and no methods, and every caller would have to wrap and unwrap it. A type is one more thing to learn, so it has to take away more than it brings.',
      ],
    },
  ],
});
