// Numbers, text and times that are likely to matter to the code.
import { endingWith, saying } from '../../text/names';
import { isNamed } from '../shapes/kinds';
import { numbersOf, textsOf, type Shape } from '../shapes/shape';
import type { Shapes } from '../shapes/shapes';
import { NOW } from '../values';
import type { Dice } from './dice';
import { textMatching } from './matching-text';

const SMALL = [1, 2, 0, 3, 1, 2, 0, 4, 5];
const LARGER = [7, 9, 10, 12, 15, 20, 25, 33, 50, 99, 100, 101, 200, 250, 1000];
const FRACTIONS = [0.5, 0.25, 1.5, 2.5, 0.1, 0.2, 0.75, 9.99, 12.345];
const WORDS = ['a', 'b', 'c', 'a', 'b', 'ab', 'Ann', 'bob', 'x y', 'abcdef'];
const UNITS = [1, 1_000, 60_000, 3_600_000, 86_400_000];
const LONGEST = 300;

const isFractionName = saying(
  'price|rate|ratio|amount|cost|discount|tax|weight|kg|percent|fraction|factor|temp|temperature|km|distance',
);
const isTimeName = endingWith('at|time|timestamp|ts|expires|expiry|exp|since|until|seen|deadline');
const isSignedName = saying('delta|offset|diff|change|dx|dy|temp|temperature');
const FORMATS: [test: (name: string) => boolean, samples: string[]][] = [
  [endingWith('email'), ['a@b.co', 'Bob@c.org']],
  [endingWith('url|uri|href'), ['https://example.com/a?b=1', 'http://example.org']],
  [endingWith('path|file|filename'), ['a.txt', 'a/b.tar.gz', '/a/b']],
  [endingWith('date|at|day|deadline'), ['2024-01-15', '2023-12-31']],
];

/** Draws the scalars of one input. Values that were drawn earlier come up again, which makes ties and matches. */
export class Scalars {
  private readonly numbers: number[] = [];

  constructor(
    private readonly shapes: Shapes,
    private readonly literals: { numbers: number[]; texts: string[] },
  ) {}

  number(shape: Shape, dice: Dice): number {
    const { traits } = shape;
    const own = numbersOf(shape);
    const isWhole = traits.has('whole') && !(traits.has('fractional') && !traits.has('index'));
    const mayBeNegative =
      own.some((value) => value < 0 && !traits.has('index')) ||
      (!traits.has('index') &&
        (traits.has('signed') || (traits.has('ordered') && own.includes(0)) || isNamed(shape, isSignedName)));
    const hasFractions = !isWhole && (traits.has('fractional') || isNamed(shape, isFractionName));
    let value = this.anyNumber(shape, own, dice);
    if (hasFractions && dice.chance(0.3)) value = dice.pick(FRACTIONS) + (dice.chance(0.3) ? value - 1 : 0);
    if (mayBeNegative && dice.chance(0.08)) value = -value;
    if (!hasFractions) value = Math.round(value);
    value = Number((mayBeNegative ? value : Math.abs(value)).toPrecision(15)) || 0;
    this.numbers.push(value);
    return value;
  }

  private anyNumber(shape: Shape, own: number[], dice: Dice): number {
    const { numbers, literals } = this;
    const near = (value: number): number =>
      value + dice.pick([0, 0, 1, -1]) * (Number.isInteger(value) ? 1 : 0.01);
    const clock = shape.traits.has('seconds') ? 1_000 : shape.traits.has('milliseconds') ? 1 : 0;
    if (clock && dice.chance(isNamed(shape, isTimeName) ? 0.85 : 0.45))
      return near(Math.round(this.time(dice, clock) / clock));
    if (own.length > 0 && dice.chance(0.5)) return near(dice.pick(own));
    if (shape.traits.has('index')) return dice.pick(SMALL);
    const literal = literals.numbers.length > 0 ? dice.pick(literals.numbers) : 1;
    if (numbers.length > 0 && dice.chance(0.2))
      return near(dice.pick(numbers) + dice.pick([0, literal, -literal, dice.pick(numbers)]));
    if (dice.chance(0.15)) return near(literal);
    return dice.pick(dice.chance(0.35) ? LARGER : SMALL);
  }

  /** Now, or as far from it as a number in the code says. */
  time(dice: Dice, unit = dice.pick(UNITS)): number {
    const known = [...this.literals.numbers, ...this.numbers.filter((value) => value < 1e6)];
    const count =
      known.length > 0 && dice.chance(0.6) ? dice.pick(known) : dice.pick([0, ...SMALL, ...LARGER]);
    const distance = Math.abs(count) * dice.pick([unit, unit, 1_000, dice.pick(UNITS), dice.pick(UNITS)]);
    return NOW + Math.round(distance % 1e12) * dice.pick([-1, -1, 1]);
  }

  /** `inner` draws the text of a part, or of what the text spells. */
  text(shape: Shape, dice: Dice, inner: (link: 'part' | 'json', index: number) => string): string {
    const { traits, links } = shape;
    let text = this.anyText(shape, dice, inner);
    if (traits.has('character')) return text.charAt(0) || 'a';
    const sizes = numbersOf(links.get('size')?.shape).filter((size) => size > 1 && size < LONGEST);
    if (traits.has('sliced'))
      sizes.push(...this.literals.numbers.filter((size) => size > 1 && size < LONGEST));
    if (sizes.length > 0 && dice.chance(0.6)) {
      const size = dice.pick(sizes) + dice.pick([0, 0, 1, -1, 3]);
      text = text
        .padEnd(size, traits.has('digits') && dice.chance(0.7) ? '1234567890' : 'abcdefg')
        .slice(0, size);
    }
    if (traits.has('cased') && dice.chance(0.25))
      text = dice.chance(0.5) ? text.toUpperCase() : text.charAt(0).toUpperCase() + text.slice(1);
    if (traits.has('padded') && dice.chance(0.25))
      text = dice.pick([` ${text}`, `${text} `, ` ${text} `, ' ']);
    return text;
  }

  private anyText(shape: Shape, dice: Dice, inner: (link: 'part' | 'json', index: number) => string): string {
    const { traits, links } = shape;
    const [own, pieces, separators, patterns] = [[shape], shape.pieces, shape.separators, shape.patterns].map(
      textsOf,
    ) as [string[], string[], string[], string[]];
    const word = (): string => dice.pick(WORDS);
    const ways: (() => string)[] = [];
    if (links.has('json')) return dice.chance(0.1) ? 'a' : inner('json', 0);
    if (traits.has('dated'))
      return new Date(this.time(dice)).toISOString().slice(0, this.shapes.facet.hasOpenRecords ? 24 : 10);
    if (own.length > 0)
      ways.push(
        () => dice.pick(own),
        () => dice.pick(own),
      );
    const numeral = links.get('numeral')?.shape;
    if (numeral?.traits.has('character'))
      ways.push(() => String.fromCharCode(dice.pick([97, ...numbersOf(numeral)])) + word());
    else if (numeral)
      ways.push(
        () => String(this.number(numeral, dice)),
        () => String(this.number(numeral, dice)),
      );
    if (traits.has('digits')) ways.push(() => dice.pick(['1', '42', '007', '5551234567', 'a1']));
    if (patterns.length > 0)
      ways.push(
        () => textMatching(dice.pick(patterns), dice) + (dice.chance(0.2) ? dice.pick(['a', ' ', '1']) : ''),
      );
    if (separators.length > 0) {
      const parts = links.has('part') ? (index: number) => inner('part', index) : word;
      const joined = (): string =>
        Array.from({ length: dice.pick([2, 2, 3, 1, 4]) }, (_, index) => parts(index)).join(
          dice.pick(separators),
        );
      ways.push(joined, joined);
    }
    if (pieces.length > 0) {
      const piece = (): string => dice.pick(pieces);
      ways.push(() =>
        dice.pick([() => piece() + word(), () => word() + piece(), () => word() + piece() + word(), piece])(),
      );
      ways.push(() =>
        Array.from({ length: 2 + dice.below(4) }, () => (dice.chance(0.3) ? word() : piece())).join(''),
      );
    }
    if (dice.chance(0.07)) return '';
    if (pieces.length + patterns.length > 0 && dice.chance(0.15))
      return dice.pick(ways)() + dice.pick(ways)();
    if (ways.length > 0 && !dice.chance(0.15)) return dice.pick(ways)();
    if (this.literals.texts.length > 0 && dice.chance(0.1)) return dice.pick(this.literals.texts);
    const format = FORMATS.find(([test]) => isNamed(shape, test));
    return format && !dice.chance(0.3) ? dice.pick(format[1]) : word();
  }
}
