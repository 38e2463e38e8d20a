// How alike two pieces of code are, from the bags of their shapes and words.
import type { Node } from '../outline/nodes';
import { merged, spansWithin, type Span } from '../text/span';
import type { FunctionScan } from './scan';
import { wordOf } from './shapes';

const LEAST_LIKE_SHAPE = 0.72;
const LEAST_LIKE_WORDS = 0.5;
/** Loops that agree this well once their conditions are left out are one loop with another predicate. */
const SAME_SKELETON = 0.85;

interface Term extends Span {
  shape: number;
  word: number;
  isInCondition: boolean;
}

interface Bags {
  /** Each term's kind with the one before it, sorted. */
  shape: Int32Array;
  /** Its names, values and operators, sorted. */
  words: Int32Array;
}

export class Similarity {
  private readonly codes = new Map([['', 0]]);
  private readonly terms: Term[];
  private readonly known = new Map<Span, { whole: Bags; skeleton?: Bags }>();

  constructor(private readonly scan: FunctionScan) {
    const conditions = merged(scan.all('arm').map(({ condition }) => condition));
    const tested = new Set<Node>(conditions.flatMap((condition) => spansWithin(scan.terms, condition)));
    this.terms = scan.terms.map((term) => ({
      start: term.start,
      end: term.end,
      shape: this.codeOf(term.kind === 'literal' ? 'name' : term.kind),
      word: this.codeOf(wordOf(scan, term)),
      isInCondition: tested.has(term),
    }));
  }

  /** From 0 to 1, and zero unless the two share most of their shape and half of their words. */
  likeness(a: Span, b: Span): number {
    const [first, second] = [this.bagsOfSpan(a), this.bagsOfSpan(b)];
    const skeleton = first.skeleton && second.skeleton ? compared(first.skeleton, second.skeleton) : 0;
    return Math.max(
      compared(first.whole, second.whole),
      skeleton >= SAME_SKELETON ? skeleton * SAME_SKELETON : 0,
    );
  }

  private bagsOfSpan(span: Span): { whole: Bags; skeleton?: Bags } {
    const known = this.known.get(span);
    if (known) return known;
    const terms = spansWithin(this.terms, span);
    const hasLoop = this.scan.within(span, 'loop').length > 0;
    const skeleton = hasLoop ? bagsOf(terms.filter(({ isInCondition }) => !isInCondition)) : undefined;
    const similarity = { whole: bagsOf(terms), skeleton };
    this.known.set(span, similarity);
    return similarity;
  }

  private codeOf(text: string): number {
    const code = this.codes.get(text) ?? this.codes.size;
    this.codes.set(text, code);
    return code;
  }
}

function bagsOf(terms: readonly Term[]): Bags {
  const pairs = terms.map(({ shape }, index) => Math.imul(terms[index - 1]?.shape ?? 0, 65_599) + shape);
  const words = terms.map(({ word }) => word).filter(Boolean);
  return { shape: new Int32Array(pairs).sort(), words: new Int32Array(words).sort() };
}

function compared(a: Bags, b: Bags): number {
  const shape = sharedPart(a.shape, b.shape);
  if (shape < LEAST_LIKE_SHAPE) return 0;
  const words = sharedPart(a.words, b.words);
  return words < LEAST_LIKE_WORDS ? 0 : (shape + words) / 2;
}

/** How much two sorted bags have in common, from 0 to 1. */
function sharedPart(a: Int32Array, b: Int32Array): number {
  let shared = 0;
  let index = 0;
  for (const item of a) {
    while ((b[index] ?? Infinity) < item) index++;
    if (b[index] !== item) continue;
    shared++;
    index++;
  }
  return a.length + b.length ? (2 * shared) / (a.length + b.length) : 1;
}
