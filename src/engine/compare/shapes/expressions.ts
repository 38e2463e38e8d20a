// Walks the code of one version, and notes what each use says of a value.
import type {
  Collection,
  Comprehension,
  Literal,
  Logical,
  Loop,
  Member,
  Node,
  Switch,
} from '../../outline/nodes';
import { bare } from '../../outline/walk';
import { contains } from '../../text/span';
import type { Value } from '../values';
import { Calls } from './calls';
import { Frames, type Frame } from './frames';
import { Fitting, type Site } from './library';
import { Operators } from './operators';
import { Patterns } from './patterns';
import { constant, Slot, SURE, unify, type Arguments, type Sign } from './shape';
import type { Shapes } from './shapes';
import { signatureFor } from './signatures';
import type { View } from './view';
import { WrittenTypes } from './written-types';

/** Keeps the walk quick, and within the stack. */
const MOST = { steps: 30_000, depth: 250 };

export class Expressions implements Site {
  readonly frames: Frames;
  readonly patterns: Patterns;
  readonly operators: Operators;
  readonly types: WrittenTypes;
  private readonly calls: Calls;
  private steps = 0;
  private depth = 0;

  constructor(
    private readonly view: View,
    private readonly shapes: Shapes,
    private readonly isOriginal: boolean,
  ) {
    this.frames = new Frames(view, shapes, this);
    this.patterns = new Patterns(view, this);
    this.operators = new Operators(shapes, this);
    this.calls = new Calls(view, this);
    this.types = new WrittenTypes(view, this, (slot, type) => this.frames.instantiate(slot, type));
  }

  of(node: Node, frame: Frame): Slot {
    if (++this.steps > MOST.steps || this.depth > MOST.depth) return new Slot();
    this.depth++;
    const slot = this.expression(bare(node), frame);
    this.depth--;
    if (node.kind === 'collection' || node.kind === 'call' || node.kind === 'comprehension')
      this.shapes.holders.add(slot);
    return slot;
  }

  private expression(node: Node, frame: Frame): Slot {
    const of = (part: Node): Slot => this.of(part, frame);
    switch (node.kind) {
      case 'name':
        return this.frames.named(node, frame);
      case 'self':
        return frame.self ?? new Slot();
      case 'literal':
        return this.written(node, frame);
      case 'collection':
        return this.collection(node, frame);
      case 'comprehension':
        return this.comprehension(node, frame);
      case 'member':
        return this.member(node, frame);
      case 'index': {
        const [holder, key] = [of(node.object), node.children.at(-1) ?? node];
        if (node.optional) this.sign(holder, 'null', 'missing');
        if (this.view.roleOf(key) !== 'slice') return this.at(holder, of(key));
        for (const bound of key.children) of(bound).is('number').has('whole', 'index');
        return new Slot().takes(holder.has('sliced'));
      }
      case 'call':
        return this.calls.of(node, frame);
      case 'function':
        return this.frames.closure(node, frame);
      case 'logical':
        return this.logical(node, frame);
      case 'not':
        this.test(of(node.operand));
        return new Slot().is('boolean', SURE.made);
      case 'ternary':
        this.test(of(node.condition));
        return new Slot().takes(of(node.whenTrue)).takes(of(node.whenFalse));
      case 'unary':
        return this.operators.unary(node.operator, of(node.operand));
      case 'binary': {
        const typeTest = this.view.facet.typeTestIn?.(node, this.view.outline);
        if (typeTest) return this.testTypeNamed(of(typeTest[0]), typeTest[1]);
        const [left, right] = [of(node.left), of(node.right)];
        if (!node.relation) return this.operators.combine(left, node.operator, right);
        return this.operators.compare(left, node.relation, right, node.operator.length === 2);
      }
      case 'suspend': {
        const [value = new Slot()] = node.children.map(of);
        if (node.form === 'await' && this.isOriginal) this.sign(value, 'awaited');
        return value;
      }
      case 'other':
        return this.other(node, frame);
      default:
        return this.statement(node, frame) ?? new Slot();
    }
  }

  private statement(node: Node, frame: Frame): Slot | undefined {
    const of = (part: Node): Slot => this.of(part, frame);
    switch (node.kind) {
      case 'binding':
      case 'assignment': {
        const targets =
          node.kind === 'binding'
            ? node.children.filter((child) => contains(node.target, child))
            : node.targets;
        const [target, [written]] = [targets[0], node.values];
        const value = written ? of(written) : new Slot();
        const operator = node.kind === 'binding' ? '' : node.operator.replace(/:?=$/, '');
        if (target && operator) return this.update(of(target), operator, value);
        this.patterns.bindAll(
          targets,
          node.type ? this.types.declare(new Slot().takes(value), node.type) : value,
          frame,
        );
        return value;
      }
      case 'block':
        for (const statement of node.statements) {
          const value = statement.kind === 'function' && statement.declaredName ? undefined : of(statement);
          if (value && statement === node.tail) frame.result.takes(value);
        }
        return undefined;
      case 'exit':
        for (const value of node.values.map(of)) if (node.form === 'return') frame.result.takes(value);
        return undefined;
      case 'loop':
        return void this.loop(node, frame);
      case 'switch':
        return void this.dispatch(node, frame);
      case 'type':
      case 'import':
        return undefined;
      case 'try':
      case 'region':
        this.shapes.handlesErrors = true;
        break;
      case 'handler':
        for (const type of node.types) this.shapes.errors.add(this.view.text(type));
        return of(node.body);
    }
    for (const child of node.children) {
      const slot = of(child);
      if (node.kind === 'arm' && child === node.condition) this.test(slot);
    }
    return undefined;
  }

  private update(target: Slot, operator: string, value: Slot): Slot {
    target.value = undefined;
    if (operator === '??') this.sign(target, 'null', 'missing');
    if (operator === '||' || operator === '&&') this.test(target);
    if (/^[?|&]{2}$/.test(operator)) return target.takes(value);
    if (operator === '++' || operator === '--') return target.is('number').has('whole');
    target.root.operands.push(this.operators.combine(target, operator, value));
    this.shapes.marked.add(target);
    return target;
  }

  private other(node: Node, frame: Frame): Slot {
    const role = this.view.roleOf(node);
    const [written, target] = node.children;
    if (role === 'alias' && written && target) {
      this.patterns.bind(target, this.of(written, frame), frame);
      return new Slot();
    }
    const parts = node.children.map((child) => this.of(child, frame));
    const [first = new Slot()] = parts;
    if (role === 'wrapper') return first;
    if (role === 'spread')
      return this.view.text(node).startsWith('**') ? first.is('map') : first.has('iterated').link('item');
    for (const part of parts) {
      if (role === 'chain') unify(first.has('ordered'), part);
      else part.has('used');
    }
    return new Slot();
  }

  private loop(node: Loop, frame: Frame): void {
    const { iterable, condition, children } = node;
    const targets = iterable ? children.slice(0, children.indexOf(iterable)) : [];
    if (iterable) {
      const holder = this.of(iterable, frame);
      const walksKeys = this.view.facet.walksKeys?.(node, this.view.outline);
      const item = walksKeys
        ? holder.is('table', SURE.guess).link('key')
        : holder.has('iterated').link('item');
      this.patterns.bindAll(targets, item, frame);
    }
    for (const child of children.slice(iterable ? targets.length + 1 : 0)) {
      const slot = this.of(child, frame);
      if (child === condition) this.test(slot);
    }
  }

  private dispatch({ subject, cases, form }: Switch, frame: Frame): void {
    const value = subject ? this.of(subject, frame) : new Slot();
    for (const { labels, guard, body } of cases) {
      for (const label of labels) {
        if (form === 'pattern') this.patterns.bind(label, value, frame);
        else this.operators.equate(value, this.of(label, frame));
      }
      if (guard) this.test(this.of(guard, frame));
      this.of(body, frame);
    }
  }

  private comprehension(node: Comprehension, frame: Frame): Slot {
    const { clauses, children } = node;
    for (const [index, { start }] of clauses.entries()) {
      const parts = children.filter(
        (child) => child.start > start && child.start < (clauses[index + 1]?.start ?? Infinity),
      );
      const last = this.of(parts.pop() ?? node, frame);
      if (parts.length > 0) this.patterns.bindAll(parts, last.has('iterated').link('item'), frame);
      else this.test(last);
    }
    const [made = node] = children;
    const slot = new Slot();
    if (this.view.roleOf(made) === 'pair') this.entryOf(slot.is('map', SURE.made), made, frame);
    else slot.is('list').link('item').takes(this.of(made, frame));
    return slot;
  }

  private logical({ operator, children }: Logical, frame: Frame): Slot {
    const parts = children.map((child) => this.of(child, frame));
    const result = new Slot();
    const last = parts.at(-1) ?? result;
    const isDefault = operator !== 'and' && !parts.some(({ shape }) => shape.kinds.has('boolean'));
    const hasFallback = last.value !== undefined || bare(children.at(-1) as Node).kind === 'collection';
    for (const part of parts.slice(0, -1)) {
      if (operator === 'coalesce') this.sign(part, 'null', 'missing');
      else this.test(part);
      if (operator === 'or' && hasFallback && this.isOriginal) this.sign(part, 'defaulted');
      const isValue = operator === 'coalesce' || (isDefault && (hasFallback || !isCondition(children[0])));
      if (isValue) unify(result, part.has('used'));
    }
    return result.takes(last);
  }

  private written(node: Literal, frame: Frame): Slot {
    const value = this.view.valueOf(node);
    if (value && node.form === 'regex') return new Slot().is('pattern', SURE.made).mayEqual(value);
    if (value) return this.literal(value);
    for (const part of node.children) {
      const slot = this.of(part, frame).has('used');
      if (/^:[^}]*[df%,]\}/.test(this.view.outline.text.slice(part.end, part.end + 12))) slot.is('number');
    }
    return new Slot().is(node.form === 'number' ? 'number' : 'text', SURE.made);
  }

  literal(value: Value): Slot {
    this.shapes.literals.set(JSON.stringify(value), value);
    return constant(value);
  }

  private collection(node: Collection, frame: Frame): Slot {
    const slot = new Slot();
    if (node.form === 'record') {
      slot.is(this.view.facet.hasOpenRecords ? 'record' : 'map', SURE.made);
      for (const child of node.children) this.entryOf(slot, child, frame);
      return slot;
    }
    // A short list of unlike things is a tuple in all but name, so its items are joined only if it is looped over.
    const isSpread = node.children.some((child) => this.view.roleOf(child) === 'spread');
    slot.is(
      node.form === 'tuple' ? 'tuple' : this.view.text(node).startsWith('{') ? 'set' : 'list',
      SURE.made,
    );
    for (const [index, child] of node.children.entries())
      (isSpread ? slot.link('item') : slot.position(index)).takes(this.of(child, frame).has('used'));
    return slot;
  }

  private entryOf(holder: Slot, node: Node, frame: Frame): unknown {
    const [first = node, value] = node.children;
    const role = this.view.roleOf(node);
    if (role === 'spread') return unify(holder, this.of(first, frame));
    const name = node.kind === 'function' ? node.name : this.view.text(node);
    const key = role === 'pair' ? this.keyOf(first, frame) : constant({ kind: 'text', value: name });
    const place = key.value?.kind === 'text' ? this.at(holder, key) : holder.link('element');
    if (key.value?.kind !== 'text') unify(holder.link('key'), key);
    return place.takes(this.of(role === 'pair' && value ? value : node, frame).has('used'));
  }

  keyOf(node: Node, frame: Frame): Slot {
    return this.view.roleOf(node) === 'label'
      ? constant({ kind: 'text', value: this.view.text(node) })
      : this.of(node, frame);
  }

  private member({ object, name, optional }: Member, frame: Frame): Slot {
    const type = this.frames.typeAt(object, frame);
    if (type) return this.frames.staticMember(type, name);
    const holder = this.of(object, frame);
    if (optional) this.sign(holder, 'null', 'missing');
    const inherited = this.frames.inherited(holder, name);
    if (inherited) return inherited;
    const field = holder.field(name);
    const property = Object.values(this.view.facet.properties).flatMap(
      (table) => signatureFor(table, name) ?? [],
    )[0];
    return property?.result.word === 'size'
      ? field.takes(new Fitting(this, holder).made(property.result))
      : field;
  }

  /** A name with its members, in a pattern. */
  dotted({ children: [head, ...labels] }: Node, frame: Frame): Slot {
    if (!head) return new Slot();
    const [type, names] = [this.frames.typeAt(head, frame), labels.map((label) => this.view.text(label))];
    if (type) return this.frames.staticMember(type, names.join('.'));
    return names.reduce((slot, name) => slot.field(name), this.of(head, frame)).has('compared');
  }

  at(holder: Slot, key: Slot): Slot {
    const { value } = key;
    if (value?.kind === 'text')
      return this.view.facet.hasOpenRecords ? holder.field(value.value) : holder.entry(value.value);
    holder.has('subscripted');
    const isPosition =
      value?.kind === 'number' && value.value >= 0 && value.value < 10 && key.sources.length === 0;
    if (!isPosition) unify(holder.link('key'), key);
    const slot = new Slot().takes(isPosition ? holder.position(value.value) : holder.link('element'));
    slot.explainsAbsence = slot.isIndexed = this.view.facet.hasOpenRecords;
    return slot;
  }

  lookUp(holder: Slot, key: Slot, as: 'field' | 'entry'): Slot {
    if (key.value?.kind !== 'text') return this.at(holder, key);
    const slot = as === 'field' ? holder.field(key.value.value) : holder.entry(key.value.value);
    return slot.may('missing');
  }

  call(callee: Slot, given: Arguments): Slot {
    return this.calls.apply(callee, given);
  }

  sign(slot: Slot, ...signs: Sign[]): void {
    this.shapes.marked.add(slot.may(...signs));
  }

  test(slot: Slot): void {
    this.sign(slot, 'tested');
    if (this.isOriginal) this.sign(slot, 'doubted');
  }

  testType(slot: Slot, { shape }: Slot): void {
    const types =
      shape.positions.size > 0 ? [...shape.positions.values()].map((each) => each.shape) : [shape];
    for (const { names } of types) this.testTypeNamed(slot, [...names].at(-1) ?? '');
  }

  testTypeNamed(slot: Slot, name: string): Slot {
    const word = signatureFor(this.view.facet.types, name)?.result.word ?? name;
    if (name === this.view.facet.notation.missing) this.sign(slot, 'missing');
    else slot.shape.alternatives.add(word);
    if (/(?:Error|Exception)$/.test(name)) this.shapes.errors.add(name);
    return new Slot().is('boolean', SURE.made);
  }
}

/** Whether only the truth of the expression around this operand matters. */
function isCondition(operand: Node | undefined): boolean {
  let node = operand;
  while (node?.parent?.kind === 'logical' || node?.parent?.kind === 'group') node = node.parent;
  const parent = node?.parent;
  return (
    parent?.kind === 'not' || (parent !== undefined && 'condition' in parent && parent.condition === node)
  );
}
