// A function's burden, charged to the places that cause it. Evidence takes points off the ledger, so two
// pieces of evidence about the same lines never count them twice.
import type { Node } from '../outline/nodes';
import { sumOver } from '../text/collections';
import { spansWithin, type Span } from '../text/span';
import type { FunctionScan } from './scan';

interface Charge extends Span {
  isCognitive: boolean;
  flat: number;
  /** What each level around it adds. */
  perLevel: number;
  depth: number;
}

/** What taking something off the ledger saves, and how much of that is cognitive points. */
export interface Saving {
  points: number;
  cognitive: number;
}

/** A statement of ordinary length, about seven terms, costs a third of a cognitive point. */
const PER_TERM = 0.05;
/** Plain statements are harder to place the deeper they stand, though no metric charges for it. */
const PER_TERM_AND_LEVEL = 0.03;
const FREE_PARAMETERS = 4;
/** What any function costs to read. It keeps one needless `else` from condemning a three-line function. */
const OVERHEAD = 5;

export class Ledger {
  readonly total: number;
  /** The part of the total that plain code pays for its depth, which no metric shows. */
  readonly indentation: number;
  private readonly charges: Charge[];

  constructor(scan: FunctionScan) {
    const { fn, increments } = scan.subject;
    // Whether a function is in a recursion cycle depends on other functions, and a verdict must not.
    const decisions = increments.filter(({ cognitive, label }) => cognitive > 0 && label !== 'recursion');
    const levelPayers = new Set(scan.decisions.map(keywordStart));
    this.charges = [
      ...fn.parameters
        .filter(({ isSelf }) => !isSelf)
        .slice(FREE_PARAMETERS)
        .map(({ start, end }) => ({ start, end, isCognitive: false, flat: 1, perLevel: 0, depth: 0 })),
      ...decisions.map(({ start, end, cognitive, depthPenalty }) => ({
        start,
        end,
        isCognitive: true,
        flat: cognitive - depthPenalty,
        perLevel: Number(levelPayers.has(start)),
        depth: depthPenalty,
      })),
      ...scan.terms.map((term) => ({
        start: term.start,
        end: term.end,
        isCognitive: false,
        flat: PER_TERM,
        perLevel: PER_TERM_AND_LEVEL,
        depth: scan.depthOf(term),
      })),
    ].sort((a, b) => a.start - b.start);
    this.total = this.charges.reduce((sum, charge) => sum + costOf(charge), OVERHEAD);
    this.indentation = sumOver(this.charges, ({ isCognitive, perLevel, depth }) =>
      isCognitive ? 0 : perLevel * depth,
    );
  }

  /** The points that are still charged to a span. */
  left(span: Span): number {
    return sumOver(spansWithin(this.charges, span), costOf);
  }

  /** The code goes, or the given part of its cost does. */
  drop(span: Span, part = 1): Saving {
    return this.change(span, (charge) => {
      charge.flat *= 1 - part;
      charge.perLevel *= 1 - part;
    });
  }

  /** A keyword that has gone leaves an operator in its place, which costs a cognitive point. */
  addOperator(keyword: Span): Saving {
    const charge = spansWithin(this.charges, keyword).find(({ isCognitive }) => isCognitive);
    if (charge) charge.flat += 1;
    return { points: -1, cognitive: -1 };
  }

  /** The code stays, and stands so many levels less deep. */
  lift(span: Span, levels = 1): Saving {
    return this.change(span, (charge) => {
      charge.depth = Math.max(0, charge.depth - levels);
    });
  }

  /** The code moves into a function of its own, where it starts at no depth. */
  hoist(span: Span, part: number): Saving {
    return this.lift(span, this.depthAt(span) * part);
  }

  /** How deep the code still stands. */
  depthAt(span: Span): number {
    return spansWithin(this.charges, span).find(({ perLevel }) => perLevel > 0)?.depth ?? 0;
  }

  private change(span: Span, alter: (charge: Charge) => void): Saving {
    const saving = { points: 0, cognitive: 0 };
    for (const charge of spansWithin(this.charges, span)) {
      const before = costOf(charge);
      alter(charge);
      const saved = before - costOf(charge);
      saving.points += saved;
      if (charge.isCognitive) saving.cognitive += saved;
    }
    return saving;
  }
}

function keywordStart(node: Node): number {
  return 'keyword' in node ? node.keyword.start : (node.children[0]?.start ?? node.start);
}

function costOf({ flat, perLevel, depth }: Charge): number {
  return flat + perLevel * depth;
}

export function sumOf(savings: readonly Saving[]): Saving {
  return {
    points: sumOver(savings, ({ points }) => points),
    cognitive: sumOver(savings, ({ cognitive }) => cognitive),
  };
}
