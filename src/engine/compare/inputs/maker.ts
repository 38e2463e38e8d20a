// Makes whole inputs from shapes. Each choice has a seed of its own, so one can change while the others stay.
import { remembered } from '../../outline/outline';
import { appendTo } from '../../text/collections';
import { isHolding, isNamed, isService } from '../shapes/kinds';
import { isKnown, isOpen } from '../shapes/settle';
import { numbersOf, type Kind, type Shape, type Slot } from '../shapes/shape';
import type { Shapes } from '../shapes/shapes';
import { NOW, type Answer, type Input, type Members, type Value } from '../values';
import { Dice } from './dice';
import { plainOf } from './notation';
import { planFor, type Plan } from './plans';
import { Scalars } from './scalars';

/** The seed of each choice, by the path of the value that it decides. */
export type Recipe = ReadonlyMap<string, number>;

/** In a recipe, leaves an item out of its collection. */
export const LEFT_OUT = -1;

/** In a recipe, this and each number below it picks one of a value's edges. */
export const FIRST_EDGE = -2;

export interface Made {
  input: Input;
  recipe: Recipe;
  /** How many edges each value has, by its path. */
  edges: Map<string, number>;
  /** It has a value that the code gives no sign of. */
  isOdd: boolean;
}

const LENGTHS = [1, 2, 0, 3, 2, 1, 3, 4, 5, 2, 6];
const MOST = { depth: 7, values: 250, length: 60 };
const DAY = 86_400_000;
const STAND_IN: Value = { kind: 'stand-in' };
const MISSING: Value = { kind: 'missing' };
const ODD: Value[] = [
  { kind: 'null' },
  MISSING,
  { kind: 'number', value: 0 },
  { kind: 'number', value: NaN },
  { kind: 'number', value: -1.5 },
  { kind: 'number', value: 2 },
  { kind: 'text', value: '' },
  { kind: 'text', value: '1' },
  { kind: 'text', value: 'constructor' },
  { kind: 'boolean', value: true },
  { kind: 'list', items: [] },
];
const WORDS_AS_KINDS: Record<string, Kind> = { int: 'number', float: 'number', bytes: 'text' };
const KINDS = new Set([
  'text',
  'list',
  'map',
  'set',
  'number',
  'date',
  'boolean',
  'tuple',
  'table',
  'record',
  'callable',
]);

export class Maker {
  readonly planOf = remembered((slot: Slot): Plan => planFor(slot, this.shapes.facet));
  readonly literals: { numbers: number[]; texts: string[] };

  constructor(readonly shapes: Shapes) {
    const values = [...shapes.literals.values()];
    this.literals = {
      numbers: values.flatMap((value) =>
        value.kind === 'number' && Math.abs(value.value) > 1 ? value.value : [],
      ),
      texts: values.flatMap((value) => (value.kind === 'text' && value.value.length < 16 ? value.value : [])),
    };
  }

  /** `seedFor` decides what the recipe leaves open. */
  make(recipe: Recipe, seedFor: () => number, triesOddValues = false): Made {
    const making = new Making(this, recipe, seedFor, triesOddValues);
    return { input: making.input(), recipe: making.used, edges: making.edges, isOdd: making.isOdd };
  }
}

class Making {
  readonly used = new Map<string, number>();
  readonly edges = new Map<string, number>();
  isOdd = false;
  private readonly shapes: Shapes;
  private readonly scalars: Scalars;
  private readonly drawn = new Map<Shape, Value[]>();
  private readonly open: Shape[] = [];

  constructor(
    private readonly maker: Maker,
    private readonly recipe: Recipe,
    private readonly seedFor: () => number,
    private readonly triesOddValues: boolean,
  ) {
    this.shapes = maker.shapes;
    this.scalars = new Scalars(this.shapes, maker.literals);
  }

  private dice(path: string): Dice {
    const seed = this.recipe.get(path) ?? this.seedFor();
    this.used.set(path, seed);
    return new Dice(seed);
  }

  input(): Input {
    const { parameters, receiver, world, globals } = this.shapes;
    const values = parameters.map(({ slot, isOptional }, index) =>
      isOptional && !this.dice(`${index}?`).chance(0.7) ? MISSING : this.value(slot, String(index)),
    );
    const input: Input = { arguments: values, names: parameters.map(({ name }) => name), world: {} };
    if (receiver)
      input.receiver = { kind: 'stand-in', members: this.members(receiver.shape.fields, 'self', true) };
    if (this.shapes.constructs) input.constructs = true;
    if (this.shapes.draws.length > 0) input.draws = this.shapes.draws;
    input.world = this.members(world, 'world');
    for (const [name, { slot, isOutside }] of globals)
      if (isOutside || this.dice(`globals.${name}?`).chance(0.5))
        (input.globals ??= {})[name] = this.value(slot, `globals.${name}`);
    if (this.dice('times').chance(0.2)) input.times = this.dice('times+').pick([2, 2, 3, 6]);
    return input;
  }

  private members(slots: Map<string, Slot>, path: string, isSelf = false, isPartial = false): Members {
    const entries = [...slots].flatMap(([name, slot]): [string, Value][] => {
      if ((isSelf && slot.root.isSetByClass) || /^__\w+__$/.test(name)) return [];
      const place = `${path}.${name}`;
      const value = isPartial && this.dice(`${place}?`).chance(0.4) ? MISSING : this.value(slot, place);
      return [[name, value]];
    });
    return Object.fromEntries(entries);
  }

  private value(place: Slot, path: string, mayBeAbsent = true): Value {
    const slot = place.root;
    const { shape } = slot;
    if (slot.fixed) return slot.fixed;
    const plan = this.maker.planOf(slot);
    const dice = this.dice(path);
    // Being equal to an earlier value of its shape is an edge too.
    const edges = [...plan.edges, ...(this.drawn.get(shape) ?? []).slice(-3)].filter(
      (edge) => mayBeAbsent || !plan.absences.includes(edge),
    );
    this.edges.set(path, edges.length);
    const edge = edges[FIRST_EDGE - (this.used.get(path) ?? 0)];
    if (edge) return 'value' in edge ? this.noted(shape, edge) : edge;
    const turnsOf = (own: Shape): number => this.open.filter((open) => open === own).length;
    const turns = turnsOf(shape);
    // What holds its own kind ends at the third level.
    const isDeep =
      this.open.length > MOST.depth ||
      this.used.size > MOST.values ||
      this.open.some((open) => turnsOf(open) > 2);
    if (this.triesOddValues && plan.kind !== 'callable' && dice.chance(0.12)) {
      this.isOdd = true;
      return dice.pick(ODD);
    }
    if (mayBeAbsent && plan.absences.length > 0 && (isDeep || dice.chance(0.22)))
      return dice.pick(plan.absences);
    if (plan.mayBeFalse && dice.chance(0.25))
      return dice.pick([
        { kind: 'number', value: 0 },
        { kind: 'text', value: '' },
      ]);
    const constants = [...shape.constants.values()];
    const named = constants.filter(({ kind }) => kind === 'named');
    if (named.length > 0) return dice.pick(named);
    const isOneKind = shape.alternatives.size < 2;
    if (shape.traits.has('closed') && constants.length > 0 && (isOneKind || dice.chance(0.5)))
      return dice.pick(constants);
    const choices = [...shape.alternatives];
    const word = choices.length > 0 && !dice.chance(0.3) ? dice.pick(choices) : undefined;
    const kind = word
      ? (WORDS_AS_KINDS[word] ?? (KINDS.has(word) ? (word as Kind) : 'record'))
      : (plan.kind ?? otherThan(choices));
    if (isDeep && kind === 'list') return { kind, items: [] };
    const isTooDeep = turns > 2 || this.open.length > MOST.depth + 2 || this.used.size > MOST.values * 2;
    if (isTooDeep && kind !== 'text' && kind !== 'number' && kind !== 'boolean') return STAND_IN;
    this.open.push(shape);
    const value = this.ofKind(kind, shape, path, dice, word);
    this.open.pop();
    return value;
  }

  private ofKind(kind: Kind | undefined, shape: Shape, path: string, dice: Dice, word?: string): Value {
    const { traits } = shape;
    switch (kind) {
      case 'boolean':
        return { kind, value: dice.chance(0.5) };
      case 'number':
      case 'text':
      case 'date': {
        const earlier = this.drawn.get(shape) ?? [];
        const value =
          earlier.length > 0 && dice.chance(0.3)
            ? dice.pick(earlier)
            : this.scalar(kind, shape, path, dice, word);
        return this.noted(shape, value);
      }
      case 'list':
      case 'set':
      case 'tuple':
        return { kind, items: this.items(shape, path, kind) };
      case 'map':
        return { kind, entries: this.entries(shape, path) };
      case 'callable':
        return this.callable(shape, path, dice);
      case 'table':
      case 'record': {
        const fields = this.members(
          new Map([...shape.entries, ...shape.fields]),
          path,
          false,
          traits.has('partial'),
        );
        const type = shape.type || (word && !KINDS.has(word) ? word : undefined);
        const isOutside =
          Object.keys(fields).some((name) => shape.methods.has(name)) ||
          ((traits.has('outside') || isNamed(shape, isService)) && kind === 'record' && !isOpen(shape));
        if (isOutside && !type) return { kind: 'stand-in', members: fields };
        if (type && !this.shapes.classes.has(type) && (isOutside || isHolding(shape)))
          return { kind: 'stand-in', members: fields, type };
        if (this.shapes.facet.hasOpenRecords)
          for (const [key, value] of this.entries(shape, path)) fields[String(plainOf(key))] ??= value;
        const present = Object.entries(fields).filter(([, value]) => value.kind !== 'missing');
        return { kind: 'record', fields: Object.fromEntries(present), ...(type && { type }) };
      }
      default:
        return traits.has('outside') || /^(?:world|self)|!\[\d\]=$/.test(path) || dice.chance(0.3)
          ? STAND_IN
          : { kind: 'text', value: dice.pick([...'abc']) };
    }
  }

  private noted(shape: Shape, value: Value): Value {
    appendTo(this.drawn, shape, value);
    return value;
  }

  private scalar(
    kind: 'number' | 'text' | 'date',
    shape: Shape,
    path: string,
    dice: Dice,
    word?: string,
  ): Value {
    if (kind === 'date') {
      const form = (['day', 'zoned'] as const).find((trait) => shape.traits.has(trait));
      return { kind, value: dice.chance(0.25) ? NOW : this.scalars.time(dice, DAY), form };
    }
    if (kind === 'number') {
      const value = this.scalars.number(shape, dice);
      return word === 'float'
        ? { kind, value, isFloat: true }
        : { kind, value: word === 'int' ? Math.round(value) : value };
    }
    const value = this.scalars.text(shape, dice, (link, index) => {
      // The parts of a text may have its own shape.
      if (this.open.filter((open) => open === shape).length > 1) return 'a';
      const inner = plainOf(this.value(shape.links.get(link) as Slot, `${path}~${index}`, false));
      return link === 'json' ? JSON.stringify(inner) : String(inner);
    });
    return word === 'bytes' || (!word && shape.traits.has('bytes'))
      ? { kind, value, isBytes: true }
      : { kind, value };
  }

  /** The paths of a collection's items. */
  private places(shape: Shape, path: string, least = 0): string[] {
    const dice = this.dice(`${path}#`);
    const bounds = [
      ...numbersOf(shape.links.get('size')?.shape),
      ...(shape.traits.has('sliced') ? this.maker.literals.numbers : []),
    ];
    const sizes = bounds.filter((size) => size > 1 && size <= MOST.length && Number.isInteger(size));
    const isCrowded = this.open.length > 2 && dice.chance(0.6);
    let length =
      sizes.length > 0 && dice.chance(0.3)
        ? dice.pick(sizes) + dice.pick([0, 1, -1])
        : dice.pick(isCrowded ? [1, 2, 0] : LENGTHS);
    if (length < least && !dice.chance(0.15)) length = least;
    return this.kept(path, length);
  }

  private kept(path: string, length: number): string[] {
    return Array.from({ length }, (_, index) => `${path}[${index}]`).filter((place) => {
      if (this.recipe.get(place) === LEFT_OUT) this.used.set(place, LEFT_OUT);
      return this.recipe.get(place) !== LEFT_OUT;
    });
  }

  private items(shape: Shape, path: string, kind: Kind): Value[] {
    const { positions, links, traits } = shape;
    const item = links.get('item') ?? links.get('element');
    const count = Math.max(0, ...[...positions.keys()].map((index) => Number(index) + 1));
    const isFixed = count > 0 && (!item || (traits.has('unpacked') && kind === 'tuple'));
    const places = isFixed
      ? Array.from({ length: count }, (_, index) => `${path}(${index})`)
      : this.places(shape, path, count);
    return places.map((place, index) =>
      this.held(positions.get(String(index)) ?? item, place, isFixed ? undefined : item),
    );
  }

  /** Unknown items are plain words, which can be sorted, compared and read. */
  private held(slot: Slot | undefined, path: string, shared?: Slot): Value {
    const chosen = shared && shared.shape === slot?.shape ? shared : slot;
    const value = chosen ? this.value(chosen, path) : STAND_IN;
    return value === STAND_IN && !chosen?.shape.fields.size
      ? { kind: 'text', value: this.dice(path).pick([...'abcd']) }
      : value;
  }

  private entries(shape: Shape, path: string): [Value, Value][] {
    const { links, traits } = shape;
    const named = Object.entries(this.members(shape.entries, path, false, traits.has('partial')));
    const entries = new Map<unknown, [Value, Value]>(
      named.map(([value, held]) => [value, [{ kind: 'text', value }, held]]),
    );
    const [key, element] = [links.get('key'), links.get('element')];
    const hasOthers =
      traits.has('subscripted') || traits.has('iterated') || shape.kinds.has('table') || isOpen(shape);
    const hasNames = named.length > 0 || shape.fields.size > 0;
    for (const place of hasOthers || (!hasNames && shape.kinds.has('map')) ? this.places(shape, path) : []) {
      const made = this.held(key, `${place}<`);
      const name = made.kind === 'text' ? made.value : JSON.stringify(made);
      this.dice(place);
      if (!entries.has(name) && !shape.fields.has(name) && !('items' in made && made.kind !== 'tuple'))
        entries.set(name, [made, this.held(element, `${place}>`)]);
    }
    return [...entries.values()].filter((entry) => entry.every(({ kind }) => kind !== 'missing'));
  }

  private callable(shape: Shape, path: string, dice: Dice): Value {
    const { facet, errors, handlesErrors } = this.shapes;
    const result = shape.links.get('result')?.root;
    const members = this.members(shape.fields, path);
    if (!result) return { kind: 'stand-in', members };
    const answers = this.kept(`${path}!`, dice.pick([1, 1, 2, 3, 4, 6])).map((place): Answer => {
      const fate = this.dice(place);
      if (fate.chance(handlesErrors ? 0.12 : 0.02))
        return { fails: fate.pick([...errors, ...errors, facet.anyError]) };
      return { gives: this.value(result, `${place}=`) };
    });
    const callsBack = [...shape.positions].map(([index, slot]) =>
      isKnown(slot.shape) ? this.value(slot, `${path}<${index}>`) : STAND_IN,
    );
    const isBare = answers.every((answer) => 'gives' in answer && answer.gives === STAND_IN);
    return {
      kind: 'stand-in',
      members,
      ...(!isBare && { answers }),
      ...(callsBack.some((each) => each !== STAND_IN) && { callsBack }),
      ...(result.signs.has('awaited') && { isAsync: true }),
    };
  }
}

/** A kind that none of the code's tests asks for. */
function otherThan(tested: string[]): Kind | undefined {
  return tested.length === 0 ? undefined : tested.includes('text') ? 'number' : 'text';
}
