// Finds runs of statements that are alike up to names and literals. Each statement's shape is a hash of its
// tokens, read off one table of prefixes, so the whole search is close to linear.
import type { Run } from '../language/run';
import type { FunctionNode, Node } from '../outline/nodes';
import { remembered, textOf, type Outline, type Token } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { findAll } from '../outline/walk';
import { isRun, spanOfRun } from '../semantics/run-flow';
import { structureOf } from '../semantics/same-code';
import { firstStartingFrom, type Span } from '../text/span';

/** One place where the copies differ: the token that each copy has there, in the order of `copies`. */
export type Difference = Token[];

export interface CloneGroup {
  /** Two or more, in source order; none overlaps a copy of any group. The body of an arm is a run too. */
  copies: Run[];
  /** The size of one copy. */
  tokens: number;
  differences: Difference[];
  /** How many independent things differ: a name that is swapped the same way throughout counts once. */
  variations: number;
}

/** Anything shorter is alike by chance. */
const FEWEST_TOKENS = 12;
const MOST_STATEMENTS = 40;
/** In a function of thousands of statements, only shorter runs are tried. */
const MOST_RUNS = 60_000;
/** Copies in which more of the names and literals differ share a syntax, not a meaning. */
const MOST_DIFFERING_SHARE = 0.5;

/** A statement, as a place where a run can start. */
interface Start {
  siblings: Node[];
  index: number;
}

const searches = remembered((outline: Outline) => remembered((fn: FunctionNode) => search(outline, fn)));

/** The repeated runs of a function, those that repeat the most tokens first. */
export function clonesIn(outline: Outline, fn: FunctionNode): CloneGroup[] {
  return searches(outline)(fn);
}

function search(outline: Outline, fn: FunctionNode): CloneGroup[] {
  const shapes = new Shapes(outline, fn.body);
  const starts = findAll(fn.body, 'block').flatMap(({ statements }) =>
    statements.map((_, index) => ({ siblings: statements, index })),
  );
  const candidates = repeatsAmong(starts, shapes)
    .map((copies) => ({ copies, size: shapes.sizeOf(spanOfRun(copies[0] ?? [fn])) }))
    .filter(({ size }) => size >= FEWEST_TOKENS)
    .sort((a, b) => b.size * (b.copies.length - 1) - a.size * (a.copies.length - 1));

  const taken = new Uint8Array(shapes.count);
  const isFree = (run: Run): boolean => !taken.subarray(...shapes.rangeOf(spanOfRun(run))).includes(1);
  const groups: CloneGroup[] = [];
  for (const { copies } of candidates) {
    const group = compare(outline, copies.filter(isFree));
    if (!group) continue;
    for (const run of group.copies) taken.fill(1, ...shapes.rangeOf(spanOfRun(run)));
    groups.push(group);
  }
  return groups;
}

/** Lengthens all runs by one statement at a time, keeping those that still have a twin. */
function repeatsAmong(starts: Start[], shapes: Shapes): Run[][] {
  const found: Run[][] = [];
  const longest = Math.min(MOST_STATEMENTS, Math.ceil(MOST_RUNS / starts.length));
  let classes = [starts];
  for (let length = 1; length <= longest && classes.length; length++) {
    classes = classes.flatMap((members) => splitByShape(members, length, shapes));
    for (const members of classes) {
      const runs = members.map(({ siblings, index }) => siblings.slice(index, index + length));
      const copies = runs.flatMap((run): Run[] => (isRun(run) ? [run] : []));
      found.push(copies.sort((a, b) => a[0].start - b[0].start));
    }
  }
  return found;
}

function splitByShape(members: Start[], length: number, shapes: Shapes): Start[][] {
  const byShape = new Map<number, Start[]>();
  for (const member of members) {
    const added = member.siblings[member.index + length - 1];
    if (!added) continue;
    const shape = shapes.of(added);
    const alike = byShape.get(shape) ?? [];
    const before = alike.at(-1);
    if (before?.siblings !== member.siblings || before.index + length <= member.index) alike.push(member);
    byShape.set(shape, alike);
  }
  return [...byShape.values()].filter((alike) => alike.length > 1);
}

/** Lays runs side by side. Undefined unless they are alike up to names and literals, and share most of those. */
function compare(outline: Outline, copies: Run[]): CloneGroup | undefined {
  const rows = copies.map((run) => tokensIn(outline, spanOfRun(run)));
  const [first] = rows;
  if (!first || rows.length < 2 || rows.some((row) => row.length !== first.length)) return undefined;
  const columns = first.map((_, index) => rows.flatMap((row) => row[index] ?? []));
  const wording = (column: Token[]): string[] => column.map((token) => textOf(outline, token));
  const differences = columns.filter((column) => new Set(wording(column)).size > 1);
  if (differences.some((column) => column.some(({ role }) => role === 'syntax'))) return undefined;
  if (new Set(copies.map(structureOf)).size > 1) return undefined;

  const variations = new Set(differences.map((column) => wording(column).join('\0'))).size;
  const words = first.filter(({ role }) => role !== 'syntax').length;
  if (variations > words * MOST_DIFFERING_SHARE) return undefined;
  return { copies, tokens: first.length, differences, variations };
}

const BASE = 0x01000193;

class Shapes {
  private readonly tokens: Token[];
  private readonly prefixes = [0];
  private readonly powers = [1];
  private readonly known = new Map<Node, number>();

  constructor(outline: Outline, span: Span) {
    this.tokens = tokensIn(outline, span);
    const codes = new Map<string, number>();
    this.tokens.forEach((token, index) => {
      const word = token.role === 'syntax' ? textOf(outline, token) : '';
      const code = codes.get(word) ?? codes.size + 1;
      codes.set(word, code);
      this.prefixes.push((Math.imul(this.prefixes[index] ?? 0, BASE) + code) | 0);
      this.powers.push(Math.imul(this.powers[index] ?? 0, BASE));
    });
  }

  get count(): number {
    return this.tokens.length;
  }

  rangeOf({ start, end }: Span): [number, number] {
    return [firstStartingFrom(this.tokens, start), firstStartingFrom(this.tokens, end)];
  }

  sizeOf(span: Span): number {
    const [from, to] = this.rangeOf(span);
    return to - from;
  }

  of(node: Node): number {
    const known = this.known.get(node);
    if (known !== undefined) return known;
    const [from, to] = this.rangeOf(node);
    const shape =
      ((this.prefixes[to] ?? 0) - Math.imul(this.prefixes[from] ?? 0, this.powers[to - from] ?? 0)) | 0;
    this.known.set(node, shape);
    return shape;
  }
}
