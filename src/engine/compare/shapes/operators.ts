// Shapes from comparisons and arithmetic.
import type { Relation } from '../../outline/nodes';
import type { Expressions } from './expressions';
import { constant, Slot, SURE, unify } from './shape';
import type { Shapes } from './shapes';

const FOLDS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
};

export class Operators {
  constructor(
    private readonly shapes: Shapes,
    private readonly expressions: Expressions,
  ) {}

  /** `isLoose` is for an equality that takes null and missing for one. */
  equate(left: Slot, right: Slot, isLoose = false): void {
    for (const [{ value }, other] of [
      [left, right],
      [right, left],
    ] as const) {
      if (value?.kind !== 'null' && value?.kind !== 'missing') continue;
      const isEither = isLoose && this.shapes.facet.hasOpenRecords;
      for (const sign of isEither ? (['null', 'missing'] as const) : [value.kind])
        this.expressions.sign(other, sign);
      return;
    }
    unify(left.has('compared'), right);
  }

  compare(left: Slot, relation: Relation, right: Slot, isLoose: boolean): Slot {
    if (relation === '==' || relation === '!=') this.equate(left, right, isLoose);
    else if (relation !== 'in' && relation !== 'not in') unify(left.has('ordered'), right);
    else if (this.shapes.facet.hasOpenRecords) this.expressions.lookUp(right, left, 'field');
    else {
      right.has('iterated');
      this.shapes.memberships.push([left, right]);
    }
    return new Slot().is('boolean', SURE.made);
  }

  combine(left: Slot, operator: string, right: Slot): Slot {
    const [a, b] = [left.value, right.value];
    const folded =
      a?.kind === 'number' && b?.kind === 'number' ? FOLDS[operator]?.(a.value, b.value) : undefined;
    if (folded !== undefined && Number.isFinite(folded))
      return this.expressions.literal({ kind: 'number', value: folded });
    const result = new Slot();
    const isText = (slot: Slot): boolean => slot.shape.kinds.has('text');
    if (operator === '%' && isText(left)) return this.formatted(left, right);
    if (operator === '*' && [left, right].some((slot) => isText(slot) || slot.shape.kinds.has('list'))) {
      for (const slot of [left, right])
        if (slot.shape.kinds.size === 0) slot.is('number').has('whole', 'index');
      return result;
    }
    result.operands.push(left, right);
    this.shapes.marked.add(result);
    const all = [left, right, result];
    const isBitwise = /^(?:[&|^]|<<|>>>?)$/.test(operator);
    if (operator === '+' || operator === '-' || (isBitwise && !this.shapes.facet.hasOpenRecords)) {
      this.shapes.kin.push(all.map((slot) => slot.has('added')));
      if (operator !== '+') for (const slot of all) slot.is('number', SURE.guess);
    } else for (const slot of all) slot.is('number');
    if (isBitwise || operator === '%' || operator === '//') left.has('whole');
    if (b?.kind === 'number' && operator !== '+' && operator !== '-' && operator !== '*')
      left.mayEqual({ kind: 'number', value: b.value });
    return result;
  }

  private formatted({ value }: Slot, right: Slot): Slot {
    const styles = value?.kind === 'text' ? (value.value.match(/%[-+ #\d.]*[a-z]/gi) ?? []) : [];
    for (const [index, style] of styles.entries()) {
      const slot = right.shape.kinds.has('tuple') ? (right.position(index).sources[0] ?? new Slot()) : right;
      slot.has('used');
      if (/[dxif]$/i.test(style)) slot.is('number');
    }
    return new Slot().is('text', SURE.made);
  }

  unary(operator: string, operand: Slot): Slot {
    if (operator === '-' && operand.value?.kind === 'number')
      return constant({ kind: 'number', value: -operand.value.value || 0 });
    if (operator === '+' && this.shapes.facet.hasOpenRecords) return operand.link('numeral').is('number');
    return /^[-+~]$/.test(operator) ? this.combine(operand, '*', new Slot()) : new Slot();
  }
}
