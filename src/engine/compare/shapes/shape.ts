// A slot is a place that holds a value. Slots between which values flow share one shape.
import type { LibraryKind } from '../../language/running';
import type { Value } from '../values';

/** A `table` is a record whose keys are data. */
export type Kind = LibraryKind | 'boolean' | 'tuple' | 'table' | 'record' | 'callable' | 'span';

/** What the code shows of a value, beyond its kind. */
export type Trait =
  | 'whole'
  | 'fractional'
  | 'signed'
  | 'index'
  | 'ordered'
  | 'compared'
  | 'added'
  | 'bytes'
  | 'padded'
  | 'cased'
  | 'digits'
  | 'character'
  | 'dated'
  | 'day'
  | 'zoned'
  | 'seconds'
  | 'milliseconds'
  | 'iterated'
  | 'sliced'
  | 'unpacked'
  | 'subscripted'
  | 'used'
  | 'partial'
  /** Its constants are all the values that it can have. */
  | 'closed'
  /** An import or an undeclared name. */
  | 'outside';

/** What is done to a slot's own value. `tested` is a test of its truth, and `doubted` one in the original. */
export type Sign = 'null' | 'missing' | 'tested' | 'doubted' | 'defaulted' | 'awaited';

/** `item` is what a loop gives, and `element` what an index does. Text may spell a `numeral` or `json`, or have `part`s. */
export type Link = 'item' | 'key' | 'element' | 'result' | 'size' | 'numeral' | 'json' | 'part';

/** How sure it is that a value is of a kind. */
export const SURE = { guess: 1, used: 2, made: 3, declared: 4 };

/** Follows a call into code that is in view. */
export type Callee = (given: Arguments) => Slot;

export interface Arguments {
  positional: Slot[];
  options: Map<string, Slot>;
}

export class Shape {
  mergedInto?: Shape;
  readonly kinds = new Map<Kind, number>();
  /** Kinds or classes that the code tests for, or that a union lists. */
  readonly alternatives = new Set<string>();
  readonly traits = new Set<Trait>();
  readonly fields = new Map<string, Slot>();
  /** Under constant keys, where those are not fields. */
  readonly entries = new Map<string, Slot>();
  readonly positions = new Map<string, Slot>();
  readonly links = new Map<Link, Slot>();
  /** By their JSON. */
  readonly constants = new Map<string, Value>();
  /** Shapes whose constants text of this shape contains, is split by, or matches. */
  readonly pieces = new Set<Shape>();
  readonly separators = new Set<Shape>();
  readonly patterns = new Set<Shape>();
  readonly methods = new Set<string>();
  readonly names = new Set<string>();
  readonly callees = new Set<Callee>();
  /** The class in view that it is an instance of. */
  type?: string;

  get root(): Shape {
    let root = this.mergedInto;
    if (!root) return this;
    while (root.mergedInto) root = root.mergedInto;
    return (this.mergedInto = root);
  }
}

export class Slot {
  private own = new Shape();
  mergedInto?: Slot;
  readonly signs = new Set<Sign>();
  /** The slots whose values come here unchanged, and those that its value is worked out from. */
  readonly sources: Slot[] = [];
  readonly operands: Slot[] = [];
  /** The code itself can leave it empty, so a test for that says nothing of its sources. */
  explainsAbsence = false;
  /** It was read by an index, which may find nothing but does not make a null. */
  isIndexed = false;
  /** Where a written type says whether it may hold nothing, no other sign counts. */
  declared?: Set<Sign>;
  /** The value of a constant expression. */
  value?: Value;
  /** A field that holds a table, which its class fills in and inputs leave alone. */
  isSetByClass = false;
  /** The value that every input gives it. */
  fixed?: Value;

  constructor(name?: string) {
    if (name) this.own.names.add(name);
  }

  get shape(): Shape {
    return (this.own = this.own.root);
  }

  get root(): Slot {
    let root = this.mergedInto;
    if (!root) return this;
    while (root.mergedInto) root = root.mergedInto;
    return root;
  }

  is(kind: Kind, sureness = SURE.used): this {
    const { kinds } = this.shape;
    kinds.set(kind, Math.max(sureness, kinds.get(kind) ?? 0));
    return this;
  }

  has(...traits: Trait[]): this {
    for (const trait of traits) this.shape.traits.add(trait);
    return this;
  }

  may(...signs: Sign[]): this {
    for (const sign of signs) this.root.signs.add(sign);
    return this;
  }

  mayEqual(value: Value): this {
    this.shape.constants.set(JSON.stringify(value), value);
    return this;
  }

  link(link: Link): Slot {
    return slotIn(this.shape.links, link);
  }

  field(name: string): Slot {
    return slotIn(this.shape.fields, name, name);
  }

  entry(key: string): Slot {
    return slotIn(this.shape.entries, key, key);
  }

  position(index: number): Slot {
    return slotIn(this.shape.positions, String(index));
  }

  /** Values come here from `source`. */
  takes(source: Slot): this {
    if (source.value?.kind === 'null' || source.value?.kind === 'missing') {
      this.root.explainsAbsence = true;
      return this;
    }
    this.root.sources.push(source);
    unify(this, source);
    return this;
  }
}

export function slotIn<K>(slots: Map<K, Slot>, key: K, name?: string): Slot {
  const slot = slots.get(key) ?? new Slot(name);
  slots.set(key, slot);
  return slot.root;
}

/** What a lookup gives: a value of `source`, or nothing. */
export function maybe(source: Slot): Slot {
  const slot = new Slot().takes(source);
  slot.explainsAbsence = true;
  return slot;
}

export function constant(value: Value): Slot {
  const slot = new Slot();
  slot.value = value;
  if (value.kind === 'number' || value.kind === 'text' || value.kind === 'boolean')
    slot.is(value.kind, SURE.made);
  if (value.kind === 'number' && !Number.isInteger(value.value)) slot.has('fractional');
  if (value.kind === 'text' && value.isBytes) slot.has('bytes');
  return value.kind === 'null' || value.kind === 'missing' ? slot : slot.mayEqual(value);
}

export function unify(first: Slot, second: Slot): void {
  const pending: [Slot, Slot][] = [[first, second]];
  const mergeSlots = <K>(kept: Map<K, Slot>, lost: Map<K, Slot>): void => {
    for (const [key, slot] of lost) {
      const [one, other] = [kept.get(key)?.root, slot.root];
      if (!one) kept.set(key, other);
      if (!one || one === other) continue;
      absorb(one, other);
      pending.push([one, other]);
    }
  };
  for (const [{ shape: kept }, { shape: lost }] of pending) {
    if (kept === lost) continue;
    lost.mergedInto = kept;
    kept.type ??= lost.type;
    for (const [kind, sureness] of lost.kinds)
      kept.kinds.set(kind, Math.max(sureness, kept.kinds.get(kind) ?? 0));
    for (const [key, value] of lost.constants) kept.constants.set(key, value);
    for (const key of ['alternatives', 'methods', 'names'] as const) addAll(kept[key], lost[key]);
    for (const key of ['pieces', 'separators', 'patterns'] as const) addAll(kept[key], lost[key]);
    addAll(kept.traits, lost.traits);
    addAll(kept.callees, lost.callees);
    for (const key of ['fields', 'entries', 'positions'] as const) mergeSlots(kept[key], lost[key]);
    mergeSlots(kept.links, lost.links);
  }
}

function absorb(kept: Slot, lost: Slot): void {
  lost.mergedInto = kept;
  addAll(kept.signs, lost.signs);
  for (const key of ['sources', 'operands'] as const) for (const slot of lost[key]) kept[key].push(slot);
  kept.explainsAbsence ||= lost.explainsAbsence;
  kept.isSetByClass ||= lost.isSetByClass;
  kept.fixed ??= lost.fixed;
  if (lost.declared) addAll((kept.declared ??= new Set()), lost.declared);
}

export function addAll<T>(kept: Set<T>, more: Iterable<T>): void {
  for (const item of more) kept.add(item);
}

export function textsOf(shapes: Iterable<Shape>): string[] {
  return [...shapes].flatMap(({ root }) =>
    [...root.constants.values()].flatMap((value) => (value.kind === 'text' ? value.value : [])),
  );
}

export function numbersOf(shape: Shape | undefined): number[] {
  return [...(shape?.constants.values() ?? [])].flatMap((value) =>
    value.kind === 'number' ? value.value : [],
  );
}

export function slotsIn({ fields, entries, positions, links }: Shape): Slot[] {
  return [...fields.values(), ...entries.values(), ...positions.values(), ...links.values()];
}
