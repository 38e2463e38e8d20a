// The paths through one function. Each node has a point where it is entered and one where it is left, and
// is wired to its children alone, so nothing here recurses. Where a path is in doubt, it is drawn.
import type { Branch, Exit, FunctionNode, Loop, Node, Region, Switch, Try } from '../outline/nodes';
import { isTrue } from '../outline/operators';
import { walk } from '../outline/walk';
import { targetOf } from './exits';

export type Point = number;

/** Stands for the edges of every point that has none yet. */
export const NO_POINTS: Point[] = [];

/** Most points get one edge, and a list that is pushed to takes room for 17. */
export function addEdge(edges: Point[][], from: Point, to: Point): void {
  if (edges[from] === NO_POINTS) edges[from] = [to];
  else edges[from]?.push(to);
}

/** Its code runs at another time than where it stands. */
export function isNested(node: Node, host: FunctionNode): boolean {
  return node !== host && (node.kind === 'function' || node.kind === 'type');
}

export class FlowGraph {
  /** In source order, so the points of a run of statements are consecutive. */
  readonly nodes: Node[] = [];
  readonly next: Point[][] = [];
  /** For each node, the point that an error in it goes to. */
  private readonly rescues = new Map<Node, Point>();
  private readonly indices = new Map<Node, number>();
  /** Where a `continue` goes. */
  private readonly resumes = new Map<Node, Point>();

  constructor(
    readonly host: FunctionNode,
    private readonly swallowsErrors: (region: Region) => boolean,
  ) {
    walk(host.body, (node) => {
      this.indices.set(node, this.nodes.push(node) - 1);
      this.next.push(NO_POINTS, NO_POINTS);
      return !isNested(node, host);
    });
    for (const node of this.nodes) this.wire(node);
  }

  enter(node: Node): Point {
    return 2 * (this.indices.get(node) ?? 0);
  }

  leave(node: Node): Point {
    return this.enter(node) + 1;
  }

  /** The last of the points that belong to the node. */
  lastPointIn(node: Node): Point {
    let last = node;
    while (last.children.length && !isNested(last, this.host)) last = last.children.at(-1) ?? last;
    return this.leave(last);
  }

  /** Where an error in the node goes, if the function outlives it. */
  rescueOf(node: Node): Point | undefined {
    return this.rescues.get(node);
  }

  private link(from: Point | undefined, to: Point | undefined): void {
    if (from !== undefined && to !== undefined) addEdge(this.next, from, to);
  }

  /** Runs the nodes one after another, and gives the point after them. */
  private chain(from: Point, nodes: readonly Node[]): Point {
    let point = from;
    for (const node of nodes) {
      this.link(point, this.enter(node));
      point = this.leave(node);
    }
    return point;
  }

  private wire(node: Node): void {
    const rescue = this.rescues.get(node);
    if (rescue !== undefined) {
      this.link(this.leave(node), rescue);
      for (const child of node.children) this.rescues.set(child, rescue);
    }
    if (isNested(node, this.host)) return this.link(this.enter(node), this.leave(node));
    for (const end of this.wireInside(node)) this.link(end, this.leave(node));
  }

  /** Gives the points at which the node completes. */
  private wireInside(node: Node): Point[] {
    const start = this.enter(node);
    switch (node.kind) {
      case 'branch':
        return this.wireBranch(node);
      case 'loop':
        return this.wireLoop(node);
      case 'switch':
        return this.wireSwitch(node);
      case 'try':
        return this.wireTry(node);
      case 'exit':
        this.link(this.chain(start, node.children), this.destinationOf(node));
        return [];
      case 'arm':
      case 'case':
        // Their branch or switch wires the way in.
        return [this.leave(node.body)];
      case 'ternary': {
        const tested = this.chain(start, [node.condition]);
        return [this.chain(tested, [node.whenTrue]), this.chain(tested, [node.whenFalse])];
      }
      case 'logical':
      case 'call':
        this.chain(start, node.children);
        return node.children.length ? node.children.map((child) => this.leave(child)) : [start];
      case 'comprehension':
        return [start, this.chain(start, node.children)];
      case 'binding': {
        const end = this.chain(start, without(node.children, node.otherwise));
        if (node.otherwise) this.chain(end, [node.otherwise]);
        return [end];
      }
      case 'region':
        if (!this.swallowsErrors(node)) return [this.chain(start, node.children)];
        this.rescues.set(node.body, this.leave(node));
        return [this.enter(node.body), this.chain(start, node.children)];
      default:
        return [this.chain(start, node.children)];
    }
  }

  private wireBranch(branch: Branch): Point[] {
    let tested = this.enter(branch);
    for (const arm of branch.arms) {
      this.link(tested, this.enter(arm));
      tested = this.chain(this.enter(arm), without(arm.children, arm.body));
      this.link(tested, this.enter(arm.body));
    }
    const unmatched = branch.otherwise ? this.chain(tested, [branch.otherwise]) : tested;
    return [...branch.arms.map((arm) => this.leave(arm)), unmatched];
  }

  private wireLoop(loop: Loop): Point[] {
    const { body, condition, update, otherwise } = loop;
    const header = without(loop.children, body, condition, otherwise);
    const updates = header.filter(({ start }) => update && start >= update.start);
    const ready = this.chain(this.enter(loop), without(header, ...updates));
    const updated = this.chain(this.leave(body), updates);
    this.resumes.set(loop, this.leave(body));

    const decisions = condition ? [this.leave(condition)] : [ready, updated];
    if (condition) {
      this.link(updated, this.enter(condition));
      this.link(ready, this.enter(loop.form === 'do' ? body : condition));
    }
    for (const point of decisions) this.link(point, this.enter(body));
    const isEndless = condition ? isTrue(condition) : loop.form !== 'each';
    if (isEndless) return [];
    return otherwise ? decisions.map((point) => this.chain(point, [otherwise])) : decisions;
  }

  private wireSwitch(node: Switch): Point[] {
    const { cases } = node;
    const header = node.children.filter(({ kind }) => kind !== 'case');
    let tested = this.chain(this.enter(node), header);
    const ends: Point[] = [];
    cases.forEach((option, index) => {
      this.link(tested, this.enter(option));
      tested = this.chain(this.enter(option), without(option.children, option.body));
      this.link(tested, this.enter(option.body));
      const following = node.fallsThrough ? cases[index + 1] : undefined;
      if (following) this.link(this.leave(option), this.enter(following.body));
      else ends.push(this.leave(option));
    });
    const isCovered = node.exhaustive || cases.some(({ isDefault, guard }) => isDefault && !guard);
    return isCovered ? ends : [...ends, tested];
  }

  /** An error goes to the first handler's entry, and from there to the others and the finalizer. */
  private wireTry(node: Try): Point[] {
    const { handlers, otherwise, finalizer } = node;
    const guarded = without(node.children, ...handlers, otherwise, finalizer);
    const rescuers = [...handlers, ...(finalizer ? [finalizer] : [])].map((part) => this.enter(part));
    const [rescue] = rescuers;
    if (rescue !== undefined) {
      for (const part of guarded) this.rescues.set(part, rescue);
      for (const point of [...rescuers.slice(1), this.rescues.get(node)]) this.link(rescue, point);
      this.link(this.enter(node), rescue);
    }
    const passed = this.chain(this.enter(node), otherwise ? [...guarded, otherwise] : guarded);
    const ends = [passed, ...handlers.map((handler) => this.leave(handler))];
    if (!finalizer) return ends;
    for (const part of otherwise ? [...handlers, otherwise] : handlers)
      this.rescues.set(part, this.enter(finalizer));
    return ends.map((end) => this.chain(end, [finalizer]));
  }

  private destinationOf(exit: Exit): Point | undefined {
    if (exit.form === 'throw' || exit.form === 'panic') return this.rescues.get(exit);
    this.link(this.enter(exit), this.rescues.get(exit));
    const target = targetOf(exit);
    if (!target || target === this.host) return undefined;
    if (exit.form === 'goto') return this.enter(target);
    if (exit.form === 'continue') return this.resumes.get(target);
    if (exit.form !== 'fallthrough' || target.kind !== 'switch') return this.leave(target);
    const following = target.cases.find(({ start }) => start > exit.start);
    return following && this.enter(following.body);
  }
}

function without(nodes: readonly Node[], ...left: (Node | undefined)[]): Node[] {
  return nodes.filter((node) => !left.includes(node));
}
