// Shapes from what a value is assigned to, unpacked into or matched against.
import type { Node } from '../../outline/nodes';
import { bare } from '../../outline/walk';
import type { Expressions } from './expressions';
import type { Frame } from './frames';
import { constant, Slot, unify } from './shape';
import type { View } from './view';

export class Patterns {
  constructor(
    private readonly view: View,
    private readonly expressions: Expressions,
  ) {}

  /** Several targets unpack the value. */
  bindAll(targets: Node[], value: Slot, frame: Frame): void {
    if (targets.length === 1 && targets[0]) return this.bind(targets[0], value, frame);
    this.unpack(targets, value, frame);
  }

  /** A field that the code empties may be empty to begin with. */
  store(field: Slot, value: Slot): void {
    if (value.value?.kind === 'null') field.may('null');
    field.takes(value);
  }

  bind(pattern: Node, value: Slot, frame: Frame): void {
    const { view, expressions } = this;
    const node = bare(pattern);
    const [first, ...others] = node.children;
    const last = others.at(-1);
    switch (node.kind === 'collection' ? 'sequence' : view.roleOf(node)) {
      case 'sequence':
        return this.unpack(node.children, value, frame);
      case 'fields':
        return this.fields(node.children, value, frame);
      case 'instance':
        if (first) expressions.testTypeNamed(value, view.text(first));
        for (const pair of others.flatMap(({ children }) => children))
          if (view.roleOf(pair) === 'pair')
            this.pair(pair.children, value.field(view.text(pair.children[0] ?? pair)), frame);
        return;
      case 'wrapper':
        if (last && first) return unify(value, expressions.dotted(node, frame));
        return first && this.bind(first, value, frame);
      case 'union':
      case 'alias':
        return node.children.forEach((part) => this.bind(part, value, frame));
      case 'default':
        expressions.sign(value, 'missing');
        return (
          first && last && this.bind(first, new Slot().takes(value).takes(expressions.of(last, frame)), frame)
        );
      default: {
        const place = expressions.of(node, frame);
        if (node.kind === 'literal' || node.kind === 'unary') expressions.operators.equate(value, place);
        else if (node.kind === 'name') this.assign(place, value);
        else
          this.store(place.sources[0] && node.kind === 'index' ? place.sources[0] : place, value.has('used'));
      }
    }
  }

  /** A name that is set once to a constant is that constant. */
  private assign(variable: Slot, value: Slot): void {
    const isFirst = variable.sources.length === 0 && !variable.explainsAbsence;
    variable.takes(value);
    variable.value =
      isFirst && value.value?.kind !== 'null' && value.value?.kind !== 'missing' ? value.value : undefined;
  }

  private unpack(targets: Node[], value: Slot, frame: Frame): void {
    const isOpen = targets.some((target) => this.view.roleOf(target) === 'spread');
    value.has(isOpen ? 'iterated' : 'unpacked');
    for (const [index, target] of targets.entries()) {
      const [rest] = this.view.roleOf(target) === 'spread' ? target.children : [];
      this.bind(rest ?? target, rest ? value : value.position(index), frame);
    }
  }

  private fields(parts: Node[], value: Slot, frame: Frame): void {
    const { view, expressions } = this;
    if (!view.facet.hasOpenRecords) {
      // Keys and their patterns take turns.
      for (const [index, key] of parts.entries())
        if (key.kind === 'literal')
          this.pair(
            [key, ...parts.slice(index + 1, index + 2)],
            expressions.lookUp(value, expressions.of(key, frame), 'entry'),
            frame,
          );
      return;
    }
    for (const part of parts) {
      const [first = part] = part.children;
      const role = view.roleOf(part);
      if (role === 'spread') this.bind(first, value, frame);
      else if (role === 'pair')
        this.pair(part.children, expressions.at(value, expressions.keyOf(first, frame)), frame);
      else this.bind(part, expressions.at(value, constant({ kind: 'text', value: view.text(first) })), frame);
    }
  }

  private pair([, target]: Node[], value: Slot, frame: Frame): void {
    if (target) this.bind(target, value, frame);
  }
}
