// Shapes from annotations, interfaces, enums and classes.
import type { Node, TypeDeclaration } from '../../outline/nodes';
import { Fitting, type Site } from './library';
import { addAll, Slot, SURE, unify } from './shape';
import { signatureFor } from './signatures';
import type { View } from './view';

const DEEPEST = 12;
const MOST_STEPS = 3_000;

export class WrittenTypes {
  /** The named types that are being read, so that one which holds itself ends. */
  private readonly open = new Map<TypeDeclaration, Slot>();
  private steps = 0;

  constructor(
    private readonly view: View,
    private readonly site: Site,
    private readonly onInstance: (slot: Slot, type: string) => void,
  ) {}

  declare(slot: Slot, type: Node | undefined, depth = 0): Slot {
    if (!type || depth > DEEPEST || ++this.steps > MOST_STEPS) return slot;
    if (/^(?:any|Any|unknown)$/.test(this.view.text(type))) return slot;
    slot.root.declared ??= new Set();
    this.read(slot, type, depth + 1);
    return slot;
  }

  private read(slot: Slot, type: Node, depth: number): unknown {
    const { view } = this;
    const [first, ...others] = type.children;
    const last = type.children.at(-1);
    if (type.kind === 'literal') return this.literal(slot, type, depth);
    if (type.kind === 'binary') return this.union(slot, type.children, depth);
    switch (type.kind === 'index' ? 'generic' : view.roleOf(type)) {
      case 'wrapper':
        return this.declare(slot, first, depth);
      case 'union':
        return this.union(slot, type.children, depth);
      case 'intersection':
        return type.children.map((part) => this.declare(slot, part, depth));
      case 'array':
        return this.declare(slot.is('list', SURE.declared).link('item'), first, depth);
      case 'sequence':
        return this.tuple(slot, type.children, depth);
      case 'fields':
        return this.members(slot, type.children, depth);
      case 'callable':
        return this.declare(slot.is('callable', SURE.declared).link('result'), last, depth);
      case 'generic': {
        const parts = others.flatMap((part) => (view.roleOf(part) === 'arguments' ? part.children : part));
        return first && this.named(slot, view.text(first), parts, depth);
      }
      default:
        return this.named(slot, view.text(type), [], depth);
    }
  }

  private literal(slot: Slot, type: Node & { kind: 'literal' }, depth: number): unknown {
    const value = this.view.valueOf(type);
    if (!value) return undefined;
    if (value.kind === 'null' || value.kind === 'missing') return slot.root.declared?.add(value.kind);
    if (value.kind === 'text' && this.view.typeNamed(value.value))
      return this.named(slot, value.value, [], depth);
    const isQuotedType =
      !this.view.facet.hasOpenRecords && !this.view.text(outermost(type)).includes('Literal');
    if (isQuotedType || (value.kind !== 'text' && value.kind !== 'number' && value.kind !== 'boolean'))
      return undefined;
    return slot.is(value.kind, SURE.declared).has('closed').mayEqual(value);
  }

  private union(slot: Slot, types: Node[], depth: number): void {
    const parts = types.map((type) => this.declare(new Slot(), type, depth));
    const kinds = new Set(parts.flatMap(({ shape }) => [...shape.kinds.keys()]));
    const isOpen = parts.some(({ shape }) => shape.kinds.size > 0 && !shape.traits.has('closed'));
    for (const part of parts) {
      addAll(slot.root.declared ?? new Set(), part.declared ?? []);
      unify(slot, part);
    }
    if (isOpen) slot.shape.traits.delete('closed');
    if (kinds.size > 1) addAll(slot.shape.alternatives, kinds);
  }

  private tuple(slot: Slot, types: Node[], depth: number): unknown {
    if (types.length === 0 || types.some((type) => this.view.text(type) === '...'))
      return this.declare(slot.is('list', SURE.declared).link('item'), types[0], depth);
    slot.is('tuple', SURE.declared);
    return types.map((type, index) => this.declare(slot.position(index), type, depth));
  }

  private members(slot: Slot, members: Node[], depth: number): void {
    const { view } = this;
    slot.is('record', SURE.declared);
    for (const member of members) {
      const [role, [label], last] = [view.roleOf(member), member.children, member.children.at(-1)];
      if (role === 'dictionary') this.declare(slot.link('element'), last, depth);
      if (!label || (role !== 'property' && role !== 'method')) continue;
      const field = slot.field(view.text(label).replace(/^['"]|['"]$/g, ''));
      if (role === 'property') this.declare(field, last, depth);
      else this.declare(field.is('callable', SURE.declared).link('result'), last, depth);
      if (view.outline.text[label.end] === '?') (field.root.declared ??= new Set()).add('missing');
    }
  }

  private named(slot: Slot, name: string, parts: Node[], depth: number): unknown {
    const own = this.view.typeNamed(name);
    if (own) return this.declared(slot, own, depth);
    if (name === this.view.facet.notation.missing) return slot.root.declared?.add('missing');
    const term = signatureFor(this.view.facet.types, name.replace(/.*\./, ''))?.result;
    if (!term) return slot.shape.names.add(name);
    if (term.word === 'union') return this.union(slot, parts, depth);
    if (term.word === 'tuple') return this.tuple(slot, parts, depth);
    const fitting = new Fitting(this.site, undefined, undefined, SURE.declared);
    const holds =
      term.parts.length > 0 &&
      term.word !== 'nullable' &&
      term.word !== 'optional' &&
      term.word !== 'partial';
    const slots = parts.map((part, index) =>
      this.declare(index === 0 && !holds ? slot : new Slot(), part, depth),
    );
    fitting.means(...slots).fit(term, slot, false);
    for (const held of holds ? slot.shape.links.values() : [])
      held.root.declared ??= held.root.sources[0]?.declared;
    return undefined;
  }

  private declared(slot: Slot, type: TypeDeclaration, depth: number): unknown {
    const { view } = this;
    const outer = this.open.get(type);
    if (outer) return unify(slot, outer);
    const variants = view.variantsOf(type);
    for (const variant of variants)
      slot.has('closed').mayEqual({ kind: 'named', name: `${type.name}.${variant}` });
    if (variants.length > 0) return undefined;
    this.open.set(type, slot);
    if (type.form === 'alias') this.declare(slot, type.children.at(-1), depth);
    else for (const each of view.lineageOf(type.name)) this.body(slot, each, depth);
    return this.open.delete(type);
  }

  private body(slot: Slot, type: TypeDeclaration, depth: number): void {
    const { view } = this;
    if (type.form === 'interface') return this.members(slot, type.children, depth);
    if (!type.bases.some((base) => view.facet.mapBases?.test(base))) return this.onInstance(slot, type.name);
    slot.is('map', SURE.declared);
    if (/total\s*=\s*False/.test(view.text(type))) slot.has('partial');
    for (const field of view.fieldsOf(type)) this.declare(slot.entry(field.name), field.type, depth);
  }
}

function outermost(type: Node): Node {
  let node = type;
  while (node.parent?.kind === 'other' || node.parent?.kind === 'index') node = node.parent;
  return node;
}
