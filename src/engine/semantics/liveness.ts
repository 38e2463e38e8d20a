// Which of a function's own variables are still needed, or may have no value yet, at each point of it.
// Sets of variables are bits of a bigint.
import { languageOf } from '../language/language';
import type { FunctionNode, Name, Node } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { ancestors, enclosing, findAll, walk } from '../outline/walk';
import { contains } from '../text/span';
import { addEdge, FlowGraph, isNested, NO_POINTS, type Point } from './graph';
import { scopesOf } from './scopes';

/** The function whose variable it is; undefined for a field. */
export function ownerOf({ scope }: Variable): FunctionNode | undefined {
  if (scope.kind === 'type') return undefined;
  return scope.kind === 'function' ? scope : enclosing(scope, 'function');
}

/** Whether the name gives its variable a value. A declaration without one does not. */
export function isWrite(name: Name): boolean {
  if (name.access === 'read' || name.reach === 'outer') return false;
  const writer = writerOf(name);
  if (writer.kind === 'assignment') return writer.operator !== '=' || writer.values.length > 0;
  return writer.kind !== 'binding' || writer.values.length > 0;
}

/** A `self` or receiver parameter. */
export function isReceiver({ declaration: { parent } }: Variable): boolean {
  return parent?.kind === 'parameter' && parent.isSelf;
}

export function isRead({ access }: Name): boolean {
  return access === 'read' || access === 'update';
}

/** The construct that sets a name which is not just read. */
export function writerOf(name: Name): Node {
  for (const above of ancestors(name)) {
    if (above.kind === 'assignment' || above.kind === 'binding' || above.kind === 'parameter') return above;
    if (above.kind === 'loop' || above.kind === 'case' || above.kind === 'patternTest') return above;
    if (above.kind === 'block' || above.kind === 'function') break;
  }
  return name;
}

export class Liveness {
  readonly graph: FlowGraph;
  readonly reads: bigint[];
  readonly writes: bigint[];
  /** Declared there without a value. */
  private readonly resets: bigint[];
  private readonly bits = new Map<Variable, bigint>();
  private liveAt: bigint[] | undefined;
  private unsetAt: bigint[] | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly host: FunctionNode,
  ) {
    const { extraction } = languageOf(outline);
    this.graph = new FlowGraph(
      host,
      (region) => region.form === 'with' && !extraction?.passesErrorsOn?.(region, outline),
    );
    const blank = (): bigint[] => this.graph.next.map(() => 0n);
    this.reads = blank();
    this.writes = blank();
    this.resets = blank();
    const results = host.returnType ? this.bitsOfNames(findAll(host.returnType, 'name')) : 0n;
    for (const node of this.graph.nodes) {
      if (node.kind === 'name') this.noteName(node);
      else if (isNested(node, host)) this.noteNested(node);
      else if (node.kind === 'exit' && node.form === 'return' && !node.values.length)
        add(this.reads, this.graph.enter(node), results);
    }
  }

  /** Zero for a variable that is not the function's own. */
  bitOf(variable: Variable | undefined): bigint {
    if (!variable) return 0n;
    let bit = this.bits.get(variable);
    if (bit === undefined) {
      bit = ownerOf(variable) === this.host ? 1n << BigInt(this.bits.size) : 0n;
      this.bits.set(variable, bit);
    }
    return bit;
  }

  /** The variables whose value at `point` may still be read. */
  live(point: Point): bigint {
    this.liveAt ??= this.solveLiveness();
    return this.liveAt[point] ?? 0n;
  }

  /** The variables that some path reaches `point` without setting. */
  unset(point: Point): bigint {
    const { graph, host } = this;
    this.unsetAt ??= this.unwritten(graph.enter(host.body), graph.next.length - 1, ~this.setOnEntry());
    return this.unsetAt[point] ?? 0n;
  }

  /**
   * For each point from `first` to `last`, by its distance from `first`: those of `initial` that may not have
   * been written on the way to it. A point that cannot be reached has no entry.
   */
  unwritten(first: Point, last: Point, initial: bigint): bigint[] {
    const states = new Array<bigint>(Math.max(1, last - first + 1));
    states[0] = initial;
    const pending = [first];
    for (const point of pending) {
      const after = union(less(states[point - first], this.writes[point]), this.resets[point]);
      for (const next of this.graph.next[point] ?? []) {
        const known = states[next - first];
        if (next < first || next > last || (known !== undefined && (known | after) === known)) continue;
        states[next - first] = union(known, after);
        pending.push(next);
      }
    }
    return states;
  }

  private bitsOfNames(names: readonly Name[]): bigint {
    const scopes = scopesOf(this.outline);
    return names.reduce((bits, name) => bits | this.bitOf(scopes.variableOf(name)), 0n);
  }

  /** Parameters, named results and hoisted functions. */
  private setOnEntry(): bigint {
    let bits = 0n;
    for (const [variable, bit] of this.bits) {
      const { declaration } = variable;
      const isHoisted = declaration.parent?.kind === 'function' && declaration.reach === 'block';
      if (isHoisted || !contains(this.host.body, declaration)) bits |= bit;
    }
    return bits;
  }

  private noteName(name: Name): void {
    const { graph } = this;
    const bit = this.bitsOfNames([name]);
    if (!bit) return;
    if (isRead(name)) add(this.reads, graph.enter(name), bit);
    if (name.access === 'read') return;
    const writer = writerOf(name);
    const point = 'body' in writer ? graph.enter(writer.body) : graph.leave(writer);
    if (isWrite(name)) add(this.writes, point, bit);
    else if (name.reach !== 'function') add(this.resets, point, bit);
  }

  /** A closure counts as reading, where it is made, all that it mentions. */
  private noteNested(node: Node): void {
    const declared = node.kind === 'function' || node.kind === 'type' ? node.declaredName : undefined;
    const mentioned = findAll(node, 'name', walk).filter((name) => name !== declared);
    const own = this.bitsOfNames(declared ? [declared] : []);
    add(this.reads, this.graph.enter(node), this.bitsOfNames(mentioned) & ~own);
    add(this.writes, this.graph.leave(node), own);
  }

  private solveLiveness(): bigint[] {
    const { next } = this.graph;
    const before = next.map(() => NO_POINTS);
    next.forEach((targets, point) => targets.forEach((target) => addEdge(before, target, point)));
    const live = [...this.reads];
    // Last in, first out: the reads furthest down are spread first, and carry the earlier ones with them.
    const pending = [...live.keys()].filter((point) => live[point]);
    for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
      for (const earlier of before[point] ?? []) {
        const killed = union(this.writes[earlier], this.resets[earlier]);
        const grown = union(live[earlier], less(live[point], killed));
        if (grown === live[earlier]) continue;
        live[earlier] = grown;
        pending.push(earlier);
      }
    }
    return live;
  }
}

// Most points read and write nothing, and every operation on a bigint allocates another.

function union(some = 0n, others = 0n): bigint {
  return some && others ? some | others : some || others;
}

export function less(some = 0n, others = 0n): bigint {
  return others ? some & ~others : some;
}

function add(sets: bigint[], point: Point, bits: bigint): void {
  sets[point] = (sets[point] ?? 0n) | bits;
}

const analyses = remembered((outline: Outline) =>
  remembered((host: FunctionNode) => new Liveness(outline, host)),
);

export function livenessOf(outline: Outline, host: FunctionNode): Liveness {
  return analyses(outline)(host);
}
