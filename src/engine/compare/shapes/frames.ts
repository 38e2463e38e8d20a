// Follows names and calls through the functions and classes of one version.
import { spellingsFor } from '../../language/language';
import type { FunctionNode, Name, Node, TypeDeclaration } from '../../outline/nodes';
import type { Variable } from '../../outline/variable';
import { bare, enclosing, findAll, isSelf } from '../../outline/walk';
import { isWrite, writerOf } from '../../semantics/liveness';
import { scopesOf } from '../../semantics/scopes';
import type { Expressions } from './expressions';
import { constant, Slot, slotIn, SURE, type Arguments } from './shape';
import type { Shapes } from './shapes';
import type { View } from './view';

/** One call of a function. Each call has its own, so that a helper does not mix its callers' shapes. */
export interface Frame {
  fn: FunctionNode;
  outer?: Frame;
  caller?: Frame;
  variables: Map<Variable, Slot>;
  given: Slot[];
  self?: Slot;
  result: Slot;
}

const DEEPEST_CALL = 7;
const MOST_ENTRIES = 12;

export class Frames {
  readonly top: Frame;
  private current: Frame;
  private readonly entries = new Map<FunctionNode, number>();
  private readonly instances = new Map<string, Slot>();

  constructor(
    private readonly view: View,
    private readonly shapes: Shapes,
    private readonly expressions: Expressions,
  ) {
    this.top = this.current = { fn: view.outline.root, variables: new Map(), given: [], result: new Slot() };
  }

  /** Does the work once all uses have been seen, as part of the call that is being followed now. */
  later(work: () => void): void {
    const frame = this.current;
    this.shapes.waiting.push(() => {
      this.current = frame;
      work();
    });
  }

  enter(fn: FunctionNode, outer: Frame, given: Arguments, self = outer.self): Slot {
    let depth = 0;
    for (let open: Frame | undefined = this.current; open; open = open.caller, depth++) {
      if (open.fn !== fn || open === this.top) continue;
      for (const [index, slot] of given.positional.entries()) open.given[index]?.takes(slot);
      return open.result;
    }
    const count = this.entries.get(fn) ?? 0;
    if (depth > DEEPEST_CALL || count > MOST_ENTRIES) return new Slot();
    this.entries.set(fn, count + 1);
    const caller = this.current;
    const frame: Frame = { fn, outer, caller, variables: new Map(), given: [], self, result: new Slot() };
    this.current = frame;
    this.bindParameters(frame, given);
    this.expressions.of(fn.body, frame);
    this.current = caller;
    return frame.result;
  }

  private bindParameters(frame: Frame, { positional, options }: Arguments): void {
    const { patterns, types } = this.expressions;
    for (const parameter of frame.fn.parameters) {
      const { names, type, defaultValue, isRest, children } = parameter;
      const name = names[0]?.text ?? '';
      const slot = parameter.isSelf ? (frame.self ?? new Slot()) : new Slot();
      if (!parameter.isSelf) {
        const index = frame.given.push(slot) - 1;
        const isGathered = isRest && frame.caller !== this.top;
        if (isGathered) for (const each of positional.slice(index)) slot.link('item').takes(each);
        const source = isGathered ? undefined : (options.get(name) ?? positional[index]);
        if (source) slot.takes(source);
        const isOfItems = isRest && !this.view.facet.hasOpenRecords;
        if (!isOfItems) types.declare(slot, type);
        if (source && frame.caller === this.top) source.root.declared ??= slot.root.declared;
        if (defaultValue) slot.takes(this.expressions.of(defaultValue, frame));
      }
      const target = children.find(
        (child) => names[0] && child.start <= names[0].start && names[0].end <= child.end,
      );
      if (target)
        patterns.bind(this.view.roleOf(target) === 'spread' ? (names[0] ?? target) : target, slot, frame);
      // TypeScript's `constructor(private db: Db)`.
      if (frame.fn.form === 'constructor' && target !== children[0]) frame.self?.field(name).takes(slot);
    }
  }

  /** A function as a value. One that nothing in view calls is still followed once. */
  closure(fn: FunctionNode, outer: Frame, self?: Slot): Slot {
    const slot = new Slot().is('callable', SURE.made);
    slot.shape.callees.add((given) => this.enter(fn, outer, given, self));
    const follow = (): unknown =>
      this.entries.has(fn) || this.enter(fn, outer, { positional: [], options: new Map() }, self);
    this.later(() => this.later(follow));
    return slot;
  }

  named(name: Name, frame: Frame): Slot {
    const variable = scopesOf(this.view.outline).variableOf(name);
    if (!variable) return this.outside(name.text, name.text);
    const { declaration, scope } = variable;
    const owner = scope.kind === 'function' ? scope : enclosing(scope, 'function');
    let home: Frame | undefined = frame;
    while (home && home.fn !== owner) home = home.outer;
    const known = (home ?? this.top).variables.get(variable);
    if (known) return known;
    const imported = enclosing(declaration, 'import')?.imported.find((each) => each.name === name.text);
    if (imported) return this.outside(name.text, imported.source);
    const slot = new Slot(name.text);
    (home ?? this.top).variables.set(variable, slot);
    const { parent } = declaration;
    if (parent?.kind === 'function') slot.takes(this.closure(parent, home ?? this.top));
    else if (parent?.kind === 'type') slot.shape.callees.add((given) => this.construct(parent, given));
    else if (!home) this.enclosed(variable, slot);
    else if (home === this.top) this.global(variable, slot);
    return slot;
  }

  private outside(name: string, source: string): Slot {
    if (this.view.facet.isReal.test(source.replace(/\..*/, ''))) return new Slot(name);
    return slotIn(this.shapes.world, name, name).has('outside');
  }

  /** A variable of a function around this one. Its value comes from the input, and its shape from how it starts. */
  private enclosed(variable: Variable, slot: Slot): void {
    slot.takes(this.outside(variable.name, ''));
    const writer = writerOf(variable.declaration);
    const [value] = writer.kind === 'binding' || writer.kind === 'assignment' ? writer.values : [];
    const isPlain =
      value?.kind === 'literal' ||
      value?.kind === 'collection' ||
      (value?.kind === 'call' && value.form === 'new');
    if (isPlain) this.expressions.of(writer, this.top);
    slot.value = undefined;
  }

  private global(variable: Variable, slot: Slot): void {
    const { view, shapes } = this;
    const writer = writerOf(variable.declaration);
    if (writer.kind !== 'binding' && writer.kind !== 'assignment') return;
    const calls = writer.values.flatMap((value) => findAll(value, 'call'));
    if (calls.some(({ name }) => spellingsFor(view.outline).loadsModule?.test(name)))
      return void slot.takes(this.outside(variable.name, ''));
    this.expressions.of(writer, this.top);
    const [value] = writer.values.map(bare);
    if (value?.kind === 'function') return;
    const isOutside = value !== undefined && this.isFromOutside(value);
    const isEmpty =
      value?.kind === 'collection'
        ? !value.children.length
        : value?.kind === 'call' && !value.arguments.length;
    const isReassigned = variable.references.some(
      (name) => isWrite(name) && enclosing(name, 'function')?.parent,
    );
    const isState = isReassigned || (isEmpty && !slot.shape.type);
    if (!isOutside && !isState) return;
    const global = shapes.globals.get(variable.name) ?? { slot: new Slot(), starts: [], isOutside };
    shapes.globals.set(variable.name, global);
    global.starts.push(value ? view.text(value) : '');
    if (slot.explainsAbsence) global.slot.may('null');
    slot.takes(isOutside ? global.slot.has('outside') : global.slot);
  }

  /** A call on something that is out of view, as in `connect()` or `logging.getLogger()`. */
  private isFromOutside(value: Node): boolean {
    let head: Node | undefined = value.kind === 'call' ? value : undefined;
    while (head?.kind === 'call' || head?.kind === 'member')
      head = head.kind === 'call' ? head.callee : head.object;
    return head?.kind === 'name' && this.named(head, this.top).shape.traits.has('outside');
  }

  /** The class or enum in view that an expression names. */
  typeAt(node: Node, frame: Frame): TypeDeclaration | undefined {
    if (node.kind !== 'name' && node.kind !== 'self') return undefined;
    if (isSelf(node)) return frame.fn.isStatic ? this.view.typeNamed(frame.fn.owner) : undefined;
    return this.view.typeNamed(this.view.text(node));
  }

  /** A variant, method or constant of a class itself. */
  staticMember(type: TypeDeclaration, name: string): Slot {
    const { view } = this;
    if (view.variantsOf(type).includes(name))
      return constant({ kind: 'named', name: `${type.name}.${name}` });
    const method = view.methodOf(type.name, name);
    if (method) return this.closure(method, this.top);
    const value = view.fieldsOf(type).find((field) => field.name === name)?.value;
    return value ? this.expressions.of(value, this.top) : new Slot();
  }

  /** A method, getter or constant that an instance has from its class. */
  inherited(instance: Slot, name: string): Slot | undefined {
    const { view } = this;
    const owner = instance.shape.type;
    if (owner === undefined) return undefined;
    const method = view.methodOf(owner, name);
    if (method && view.isGetter(method))
      return this.enter(method, this.top, { positional: [], options: new Map() }, instance);
    if (method) return this.closure(method, this.top, instance);
    const holder = view
      .lineageOf(owner)
      .find((type) => view.fieldsOf(type).some((field) => field.name === name));
    return holder && this.isConstant(holder, name) ? this.staticMember(holder, name) : undefined;
  }

  private isConstant(type: TypeDeclaration, name: string): boolean {
    const field = this.view.fieldsOf(type).find((each) => each.name === name);
    if (!field?.value || this.view.facet.hasOpenRecords) return false;
    return (
      name === name.toUpperCase() ||
      (!field.type && field.value.kind === 'collection' && field.value.children.length > 0)
    );
  }

  private construct(type: TypeDeclaration, given: Arguments): Slot {
    const instance = new Slot();
    if (this.view.variantsOf(type).length > 0) return instance;
    this.instantiate(instance, type.name);
    const constructor = this.view.constructorOf(type.name);
    if (constructor) this.enter(constructor, this.top, given, instance);
    for (const [index, { name }] of constructor ? [] : this.view.fieldsOf(type).entries()) {
      const value = given.options.get(name) ?? given.positional[index];
      if (value) instance.field(name).takes(value);
    }
    return instance;
  }

  /** Gives a slot the shape that all instances of a class share, from its fields and its constructor. */
  instantiate(slot: Slot, owner: string): void {
    const { view, expressions } = this;
    const isKnown = this.instances.has(owner);
    const instance = slotIn(this.instances, owner).is('record', SURE.declared);
    instance.shape.type ??= owner;
    slot.takes(instance);
    if (isKnown) return;
    for (const type of view.lineageOf(owner))
      for (const { name, type: written, value } of view.fieldsOf(type)) {
        if (this.isConstant(type, name)) continue;
        const field = expressions.types.declare(instance.field(name), written);
        field.isSetByClass ||=
          value?.kind === 'function' || (value?.kind === 'collection' && value.children.length > 0);
        if (value) expressions.patterns.store(field, expressions.of(value, this.top));
      }
    const constructor = view.constructorOf(owner);
    if (!constructor) return;
    this.later(
      () =>
        this.entries.has(constructor) ||
        this.enter(constructor, this.top, { positional: [], options: new Map() }, instance),
    );
  }
}
