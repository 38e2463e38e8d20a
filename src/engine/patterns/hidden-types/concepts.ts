// The well-known things that a set of names can spell out.
import { groupedBy } from '../../text/collections';
import { pascalCase, sayingOnly, wordSet, wordsOf, type WordTest } from '../../text/names';

const KNOWN_CONCEPTS = Object.entries({
  Address: wordSet('street city state zip zipcode postcode postal country'),
  Endpoint: wordSet('scheme host hostname port user username password'),
  Rectangle: wordSet('x y width height left top right bottom'),
  Colour: wordSet('red green blue alpha'),
  CalendarDate: wordSet('year month day'),
  TimeOfDay: wordSet('hour minute second'),
  Contact: wordSet('name first last email phone'),
  Dimensions: wordSet('length width height depth'),
});
export const FILLERS = wordSet(
  'is has new old use no min max num n the to in on of with and or current prev next start end allow include should',
);
/** Two values are enough where they are plainly two halves. */
const PAIRS: [name: string, halves: WordTest][] = [
  ['DateRange', sayingOnly('(?:start|from|begin) ?date (?:end|to) ?date')],
  ['Money', sayingOnly('(?:amount|price) currency')],
  ['Location', sayingOnly('lat(?:itude)? (?:lon|lng|longitude)')],
];
const FEWEST_PARTS = 3;

export interface Concept {
  name: string;
  names: string[];
}

/** `zip`, `zipCode` and `first_name` are parts of something; `firstToken` is not. */
function isPartOf(parts: ReadonlySet<string>, name: string): boolean {
  const [first = '', second = 'name'] = wordsOf(name);
  return parts.has(first) && /^(?:name|code|number|address)$/.test(second);
}

function endsInPart(name: string): boolean {
  return KNOWN_CONCEPTS.some(([, parts]) => parts.has(wordsOf(name).at(-1) ?? ''));
}

/** The largest set of names that make up a well-known thing, or that start with the same word. */
export function conceptOf(names: string[]): Concept | undefined {
  const byPrefix = groupedBy(names, (name) => {
    const [first = '', second] = wordsOf(name);
    return second && first.length > 2 && !FILLERS.has(first) ? first : undefined;
  });
  const concepts = [
    ...[...byPrefix]
      .filter(([, members]) => members.length > FEWEST_PARTS || members.every(endsInPart))
      .map(([word, members]) => ({ name: pascalCase([word, 'details']), names: members })),
    ...KNOWN_CONCEPTS.map(([name, words]) => ({
      name,
      names: names.filter((own) => isPartOf(words, own)),
    })),
  ];
  return concepts
    .filter((concept) => concept.names.length >= FEWEST_PARTS + Number(concept.name === 'Rectangle'))
    .sort((a, b) => b.names.length - a.names.length)[0];
}

/** Two neighbours among the names that make up one thing. */
export function pairAmong(names: string[]): Concept | undefined {
  const neighbours = names.slice(1).map((_, index) => names.slice(index, index + 2));
  return PAIRS.flatMap(([name, halves]) =>
    neighbours.flatMap((two) => (halves(two.join()) ? { name, names: two } : [])),
  )[0];
}
