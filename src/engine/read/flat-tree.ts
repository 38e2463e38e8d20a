// Lists a tree's nodes straight from the parser's memory. A cursor gives the same list, but its seven calls
// into wasm for each node cost twice what the parse does. The offsets are those of web-tree-sitter 0.25.10,
// and `flat-tree.test.ts` compares the two lists for every grammar.
import type { Tree } from 'web-tree-sitter';

/** The parser's memory. The view is replaced whenever that grows. */
export interface ParserMemory {
  readonly HEAP_DATA_VIEW: DataView;
}

/** The numbers of one node in a flat tree. */
export const NODE = { type: 0, field: 1, start: 2, end: 3, depth: 4, size: 5 } as const;

const TREE = { language: 8 } as const;
const GRAMMAR = {
  fieldCount: 32,
  aliasesPerProduction: 36,
  fieldSlices: 64,
  fieldEntries: 68,
  publicSymbols: 76,
  aliases: 84,
} as const;

/** A slot holds a small token itself, or else a pointer. A subtree's children are the slots just before it. */
const SLOT = { symbol: 1, padding: 6, length: 7, size: 8 } as const;
const SUBTREE = {
  padding: 4,
  length: 16,
  childCount: 36,
  symbol: 40,
  flags: 44,
  descendants: 56,
  production: 66,
} as const;
const IS_TOKEN = 1;
const FLAG = { visible: 1, extra: 4 } as const;
const ERROR_SYMBOL = 0xffff;

/** The tables of a grammar that rename a production's children, and put them in fields. */
class Productions {
  private readonly aliasesEach: number;
  private readonly aliases: number;
  private readonly fieldSlices: number;
  private readonly fieldEntries: number;
  private readonly publicSymbols: number;

  constructor(
    private readonly memory: DataView,
    grammar: number,
  ) {
    const at = (offset: number): number => memory.getUint32(grammar + offset, true);
    this.aliasesEach = memory.getUint16(grammar + GRAMMAR.aliasesPerProduction, true);
    this.aliases = at(GRAMMAR.aliases);
    this.fieldSlices = at(GRAMMAR.fieldCount) && at(GRAMMAR.fieldSlices);
    this.fieldEntries = at(GRAMMAR.fieldEntries);
    this.publicSymbols = at(GRAMMAR.publicSymbols);
  }

  aliasAt(production: number, position: number): number {
    if (!production) return 0;
    return this.memory.getUint16(this.aliases + 2 * (production * this.aliasesEach + position), true);
  }

  fieldAt(production: number, position: number): number {
    const { memory, fieldSlices } = this;
    if (!production || !fieldSlices) return 0;
    const first = this.fieldEntries + 4 * memory.getUint16(fieldSlices + 4 * production, true);
    const end = first + 4 * memory.getUint16(fieldSlices + 4 * production + 2, true);
    // An entry is a field, a position, and a byte that is 0 unless the field is a hidden child's own.
    for (let entry = first; entry < end; entry += 4)
      if (memory.getUint16(entry + 2, true) === position) return memory.getUint16(entry, true);
    return 0;
  }

  typeOf(symbol: number): number {
    return symbol === ERROR_SYMBOL ? symbol : this.memory.getUint16(this.publicSymbols + 2 * symbol, true);
  }
}

/** A subtree whose children are being listed. A hidden one hands its depth and field down to them. */
class Parent {
  nextSlot = 0;
  endSlot = 0;
  production = 0;
  /** Of the next child, not counting comments and other extras. */
  position = 0;
  depth = 0;
  field = 0;
}

class Flattening {
  private readonly nodes: Int32Array;
  private filled = 0;
  /** Bytes up to the end of the last token. */
  private offset = 0;
  /** Used again at each level, since most subtrees are hidden and would cost an object for nothing. */
  private readonly parents = [new Parent()];
  private level = 0;
  private readonly productions: Productions;

  constructor(
    private readonly memory: DataView,
    tree: number,
  ) {
    this.productions = new Productions(memory, memory.getUint32(tree + TREE.language, true));
    const root = memory.getInt32(tree, true);
    const isLeaf = root & IS_TOKEN || !memory.getInt32(root + SUBTREE.childCount, true);
    const descendants = isLeaf ? 0 : memory.getInt32(root + SUBTREE.descendants, true);
    this.nodes = new Int32Array((1 + descendants) * NODE.size);
    Object.assign(this.parents[0] as Parent, { nextSlot: tree, endSlot: tree + SLOT.size });
  }

  run(): Int32Array {
    while (this.level >= 0) {
      const parent = this.parents[this.level] as Parent;
      if (parent.nextSlot < parent.endSlot) this.takeChild(parent);
      else this.level--;
    }
    return this.nodes.subarray(0, this.filled);
  }

  private takeChild(parent: Parent): void {
    const { memory, productions } = this;
    const slot = parent.nextSlot;
    parent.nextSlot += SLOT.size;
    const subtree = memory.getInt32(slot, true);
    const isToken = (subtree & IS_TOKEN) !== 0;
    const flags = isToken ? subtree >> 1 : memory.getUint8(subtree + SUBTREE.flags);
    const start =
      this.offset +
      (isToken ? memory.getUint8(slot + SLOT.padding) : memory.getInt32(subtree + SUBTREE.padding, true));
    const end =
      start +
      (isToken ? memory.getUint8(slot + SLOT.length) : memory.getInt32(subtree + SUBTREE.length, true));

    let alias = 0;
    let field = 0;
    if (!(flags & FLAG.extra)) {
      alias = productions.aliasAt(parent.production, parent.position);
      field = productions.fieldAt(parent.production, parent.position++) || parent.field;
    }
    const isVisible = alias !== 0 || (flags & FLAG.visible) !== 0 || this.level === 0;
    if (isVisible) {
      const symbol = isToken
        ? memory.getUint8(slot + SLOT.symbol)
        : memory.getUint16(subtree + SUBTREE.symbol, true);
      this.add(productions.typeOf(alias || symbol), field, start, end, parent.depth);
    }
    if (isToken || !memory.getInt32(subtree + SUBTREE.childCount, true)) this.offset = end;
    else if (isVisible) this.descend(subtree, parent.depth + 1, 0);
    else this.descend(subtree, parent.depth, field);
  }

  private descend(subtree: number, depth: number, field: number): void {
    const parent = (this.parents[++this.level] ??= new Parent());
    parent.nextSlot = subtree - SLOT.size * this.memory.getInt32(subtree + SUBTREE.childCount, true);
    parent.endSlot = subtree;
    parent.production = this.memory.getUint16(subtree + SUBTREE.production, true);
    parent.position = 0;
    parent.depth = depth;
    parent.field = field;
  }

  private add(type: number, field: number, startByte: number, endByte: number, depth: number): void {
    const { nodes, filled } = this;
    nodes[filled + NODE.type] = type;
    nodes[filled + NODE.field] = field;
    nodes[filled + NODE.start] = startByte >> 1;
    nodes[filled + NODE.end] = endByte >> 1;
    nodes[filled + NODE.depth] = depth;
    this.filled += NODE.size;
  }
}

/** The nodes that a cursor would visit, parents first, each as `NODE.size` numbers. */
export function flatTree(tree: Tree, memory: ParserMemory): Int32Array {
  const { 0: address } = tree as unknown as { 0: number };
  return new Flattening(memory.HEAP_DATA_VIEW, address).run();
}
