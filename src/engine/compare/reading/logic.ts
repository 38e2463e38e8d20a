// Conditions, and the cases in which they hold.
import type { Node } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import { groupedBy } from '../../text/collections';

/** The code that a test looks at. A symbol stands for something that cannot be told from the code. */
export type Term = string | symbol;

export interface Test {
  kind: 'test';
  term: Term;
  /** A number, or the code of a constant whose value is not known. */
  against: number | string;
  /** Those of `<`, `=` and `>` for which it holds. */
  outcomes: string;
  /** It looks at a local, which may sum up other tests. */
  isIndirect: boolean;
  node?: Node;
}

export type Condition = Test | { kind: 'not'; of: Condition } | { kind: 'all'; of: Condition[] };

/** Whether a condition holds, case by case. */
type Table = boolean[];

export const ALWAYS: Condition = { kind: 'all', of: [] };

export const not = (of: Condition): Condition => ({ kind: 'not', of });
export const all = (...of: Condition[]): Condition => ({ kind: 'all', of });
export const any = (...of: Condition[]): Condition => not(all(...of.map(not)));

export function unknown(): Test {
  return { kind: 'test', term: Symbol(), against: 0, outcomes: '<>', isIndirect: true };
}

export function testsIn(condition: Condition): Test[] {
  const parts = new Set([condition]);
  for (const part of parts) if (part.kind !== 'test') for (const inner of [part.of].flat()) parts.add(inner);
  return [...parts].filter((part) => part.kind === 'test');
}

export function replaced(condition: Condition, old: Test, replacement: Test): Condition {
  const copy: (part: Condition) => Condition = remembered((part) => {
    if (part.kind === 'test') return part === old ? replacement : part;
    return part.kind === 'not' ? not(copy(part.of)) : all(...part.of.map(copy));
  });
  return copy(condition);
}

/** Constants of unknown value are taken to differ, and to lie this far apart. */
const SPACING = 1e12;

/** Every combination of values that some tests can tell apart. */
export class Cases {
  readonly count: number = 1;
  private readonly constants: Test['against'][];
  private readonly axes = new Map<Term, { values: number[]; stride: number }>();
  readonly tableOf = remembered((condition: Condition): Table => this.worked(condition));

  constructor(tests: Test[]) {
    this.constants = tests.map(({ against }) => against);
    for (const [term, own] of groupedBy(tests, (test) => test.term)) {
      const values = [...new Set([Infinity, ...own.flatMap((test) => this.valuesFor(test))])];
      this.axes.set(term, { values, stride: this.count });
      this.count *= values.length;
    }
  }

  /** Two tables, less every term that only one of them depends on. Losing one may make another idle. */
  onCommonGround(a: Table, b: Table): [Table, Table] {
    const lone = [...this.axes.keys()].find((term) => this.dependsOn(term, a) !== this.dependsOn(term, b));
    return lone === undefined ? [a, b] : this.onCommonGround(this.whatever(lone, a), this.whatever(lone, b));
  }

  /** Where the table holds for some value of the term. */
  private whatever(term: Term, table: Table): Table {
    const { values = [0], stride = 1 } = this.axes.get(term) ?? {};
    const firstOf = (index: number): number => index - this.placeOn(term, index) * stride;
    return table.map((_, index) => values.some((__, place) => table[firstOf(index) + place * stride]));
  }

  private dependsOn(term: Term, table: Table): boolean {
    return !areEqual(table, this.whatever(term, table));
  }

  private worked(condition: Condition): Table {
    if (condition.kind === 'not') return this.tableOf(condition.of).map((holds) => !holds);
    const indices = Array.from({ length: this.count }, (_, index) => index);
    if (condition.kind === 'all') {
      const parts = condition.of.map((part) => this.tableOf(part));
      return indices.map((index) => parts.every((part) => part[index]));
    }
    const mark = this.markOf(condition);
    const holdsFor = this.axes
      .get(condition.term)
      ?.values.map((value) => condition.outcomes.includes('<=>'.charAt(Math.sign(value - mark) + 1)));
    return indices.map((index) => holdsFor?.[this.placeOn(condition.term, index)] === true);
  }

  private placeOn(term: Term, index: number): number {
    const { values = [0], stride = 1 } = this.axes.get(term) ?? {};
    return Math.floor(index / stride) % values.length;
  }

  private markOf({ against }: Test): number {
    return typeof against === 'number' ? against : (this.constants.indexOf(against) + 1) * SPACING;
  }

  /** Numbers are taken to be whole, and not to be negative unless a test asks: `n > 0` is then `n != 0`. */
  private valuesFor(test: Test): number[] {
    const mark = this.markOf(test);
    if (test.outcomes === '=' || test.outcomes === '<>') return [mark];
    const asksForSign = test.outcomes === '<' || test.outcomes === '=>';
    return mark === 0 && !asksForSign ? [0, 1] : [mark - 1, mark, mark + 1];
  }
}

export function areEqual(a: Table, b: Table): boolean {
  return a.every((holds, index) => holds === b[index]);
}
