// Draws the conclusions that need all uses to have been seen.
import type { Value } from '../values';
import { shownKindOf } from './kinds';
import { addAll, numbersOf, slotsIn, SURE, textsOf, unify, type Shape, type Sign, type Slot } from './shape';
import type { Shapes } from './shapes';

const ROUNDS = { least: 3, most: 12 };

export function settle(shapes: Shapes): void {
  for (let round = 0; round < ROUNDS[shapes.waiting.length > 0 ? 'most' : 'least']; round++) {
    // Work that is put off again waits for the next round.
    for (const work of shapes.waiting.splice(0)) work();
    for (const slots of shapes.kin) shareKind(slots, shapes);
    if (round > 0) for (const [item, holder] of shapes.memberships) joinMember(item, holder, shapes);
    for (const slot of everySlot(shapes)) joinContents(slot, shapes, round > 0);
  }
  passBack(shapes);
  for (const [name, slot] of shapes.world) fixConstants(name, slot, shapes);
}

function everySlot({ parameters, receiver, world, globals, marked, memberships, holders }: Shapes): Slot[] {
  const roots = [...parameters, ...globals.values()].map(({ slot }) => slot);
  const slots = [
    ...roots,
    ...world.values(),
    ...marked,
    ...holders,
    ...memberships.flat(),
    ...(receiver ? [receiver] : []),
  ];
  const found = new Map(slots.map((slot) => [slot.shape, slot]));
  for (const shape of found.keys())
    for (const slot of slotsIn(shape)) if (!found.has(slot.shape)) found.set(slot.shape, slot);
  return [...found.values()];
}

/** What is added to a number is a number, and so on. */
function shareKind(slots: Slot[], { facet }: Shapes): void {
  const [left, right, result] = slots as [Slot, Slot, Slot];
  const kinds = slots.map(({ shape }) =>
    [...shape.kinds.values()].some((sureness) => sureness > SURE.guess)
      ? shownKindOf(shape, facet)
      : undefined,
  );
  // What is taken from the clock's time, or added to it, may be a time too.
  for (const unit of ['seconds', 'milliseconds', 'day', 'zoned'] as const)
    if (slots.some(({ shape }) => shape.traits.has(unit))) for (const slot of slots) slot.has(unit);
  if ([...result.shape.fields.keys(), ...result.shape.methods].some((name) => facet.spanMembers?.test(name)))
    kinds[2] = 'span';
  if (kinds.includes('span'))
    return [left, right, result].forEach((slot, index) => kinds[index] || slot.is('date'));
  if (kinds[0] === 'date' || kinds[1] === 'date') {
    if (!facet.hasOpenRecords) result.is('span');
    return [left, right].forEach((slot, index) => kinds[index] || slot.is('date'));
  }
  if (kinds.includes('text') && facet.hasOpenRecords) {
    if (kinds[0] === 'text' || kinds[1] === 'text') result.is('text');
    return slots.forEach((slot) => slot.has('used').shape.traits.delete('added'));
  }
  const kind = kinds.find((each) => each && each !== 'boolean');
  if (kind === 'list' || kind === 'set' || kind === 'map') return slots.forEach((slot) => unify(left, slot));
  if (kind === 'text' || kind === 'number') slots.forEach((slot, index) => kinds[index] || slot.is(kind));
}

function joinMember(item: Slot, holder: Slot, { facet }: Shapes): void {
  const kind = shownKindOf(holder.shape, facet);
  if (kind === 'text') {
    holder.shape.pieces.add(item.is('text').shape);
    // `letter in 'aeiou'`.
    for (const value of holder.value?.kind === 'text' ? holder.value.value : '')
      item.mayEqual({ kind: 'text', value });
  } else if (item.value?.kind === 'text' && kind === 'map') holder.entry(item.value.value).may('missing');
  else unify(holder.link('item'), item.has('compared'));
}

/** Joins the ways of reaching what a collection holds, now that its kind is known. */
function joinContents(slot: Slot, { facet }: Shapes, isLate: boolean): void {
  const { shape } = slot;
  const { links, traits } = shape;
  if (!isLate && ![...shape.kinds.values()].some((sureness) => sureness >= SURE.used)) return;
  const kind = shownKindOf(shape, facet);
  const joinAll = (target: Slot, others: Iterable<Slot>): void =>
    [...others].forEach((other) => unify(target, other));
  if (kind === 'list' || kind === 'set' || kind === 'tuple') {
    const isWalked =
      links.has('item') ||
      links.has('element') ||
      (kind === 'list' && !traits.has('unpacked') && !shape.kinds.has('list'));
    if (!isWalked) return;
    const item = slot.link('item');
    joinAll(item, [slot.link('element'), ...shape.positions.values()]);
    links.get('key')?.is('number').has('whole', 'index');
    for (const name of shape.names) item.shape.names.add(name.replace(/s$/, ''));
  } else if (kind === 'map' || kind === 'table' || kind === 'record') {
    const item = links.get('item');
    if (item && facet.hasOpenRecords && kind === 'map') {
      unify(item.position(0), slot.link('key'));
      unify(item.position(1), slot.link('element'));
    } else if (item && kind === 'map') unify(item, slot.link('key'));
    const named = facet.hasOpenRecords ? (kind === 'map' ? [] : [...shape.fields]) : [...shape.entries];
    const isLookedUp = traits.has('subscripted') || isOpen(shape);
    if (!isLookedUp) return;
    for (const [value] of named) slot.link('key').is('text').mayEqual({ kind: 'text', value });
    const kinds = new Set(named.flatMap(([, each]) => shownKindOf(each.shape, facet) ?? []));
    if (kinds.size < 2)
      joinAll(
        slot.link('element'),
        named.map(([, each]) => each),
      );
  } else if (kind === 'text') {
    const letters = [links.get('item'), links.get('element'), ...shape.positions.values()];
    for (const letter of letters)
      if (letter && letter.shape !== shape) shape.pieces.add(letter.is('text').shape);
    for (const letter of letters) if (letter?.shape.traits.has('digits')) slot.has('digits', 'cased');
    links.get('key')?.is('number').has('whole', 'index');
  }
}

/** Whether the code works with keys that it does not spell out. */
export function isOpen({ links }: Shape): boolean {
  return [links.get('key'), links.get('element')].some((slot) => slot && isKnown(slot.shape));
}

export function isKnown({ kinds, traits, fields, entries, names }: Shape): boolean {
  return kinds.size + traits.size + fields.size + entries.size + names.size > 0;
}

function passes(sign: Sign, { explainsAbsence, isIndexed, signs }: Slot): boolean {
  if (!explainsAbsence || sign === 'tested' || sign === 'awaited') return true;
  return isIndexed && sign === 'null' && !signs.has('missing');
}

/** A test of a variable is a sign about where its value came from, and a bound on a sum is one on its terms. */
function passBack({ marked }: Shapes): void {
  const pending = [...marked];
  for (const { root: slot } of pending)
    for (const { root } of slot.sources) {
      const known = root.signs.size;
      addAll(
        root.signs,
        [...slot.signs].filter((sign) => passes(sign, slot)),
      );
      if (root.signs.size > known) pending.push(root);
    }
  for (const slot of [...marked].reverse())
    for (const operand of slot.root.operands) {
      if (operand.value || operand.shape === slot.shape) continue;
      if (slot.shape.traits.has('fractional')) operand.has('fractional');
      for (const value of numbersOf(slot.shape).slice(0, 12))
        if (value > 1) operand.mayEqual({ kind: 'number', value });
    }
}

/** Constants from out of view, such as an enum's members, differ from one another and do not vary. */
function fixConstants(name: string, slot: Slot, shapes: Shapes, isInType = false, depth = 0): void {
  const { shape } = slot;
  const kind = shownKindOf(shape, shapes.facet);
  if (kind === 'record' && depth < 3)
    for (const [field, member] of shape.fields)
      fixConstants(field, member.root, shapes, /^[A-Z]/.test(name), depth + 1);
  const isConstant = /^_*[A-Z][A-Z\d_]+$/.test(name) || (isInType && /^[A-Z]/.test(name));
  const isLabel = shape.traits.has('compared') || shape.names.size > 1;
  if (
    !isConstant ||
    !isLabel ||
    shape.traits.has('ordered') ||
    (kind && kind !== 'text' && kind !== 'number')
  )
    return;
  if (!kind && shape.traits.has('added')) return;
  const taken = textsOf([shape]).includes(name);
  const value: Value =
    kind === 'number'
      ? { kind, value: Math.max(0, ...numbersOf(shape).filter((each) => each < 1_000)) + 1 }
      : { kind: 'text', value: taken ? `${name}_${shape.constants.size}` : name };
  slot.is(value.kind).mayEqual(value).root.fixed = value;
}
