// Finds the order of steps that ends best. Steps open and close the way for each other, so each one that
// applies is judged by where plain greedy steps lead from it, and the best is taken: a rollout search.
import type { Subject } from '../language/subject';
import type { Technique } from '../language/technique';
import { remembered, textOf } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { byStage, TECHNIQUES } from '../techniques/catalogue';
import { costOf } from './cost';
import { pathTo, stepFrom, type Version } from './version';

/** How many tokens the steps of one search may read between them. */
const TOKEN_BUDGET = 60_000;
const FEWEST_TRIALS = 12;
const MOST_TRIALS = 250;
/** Ends a pair of techniques that would undo each other. */
const MOST_STEPS = 40;
/** Anything less is rounding. */
const LEAST_GAIN = 0.01;

const isBetter = (version: Version, than: Version): boolean => costOf(version) < costOf(than) - LEAST_GAIN;

export class Search {
  private readonly removing: Technique[];
  /** Those that are worth a step for what they lead to, or for nothing. */
  private readonly all: Technique[];
  private readonly steps = remembered((from: Version) =>
    remembered((technique: Technique) => this.tryStep(from, technique)),
  );
  /** By the function's text: what it cost to get there. Two orders of the same steps meet. */
  private readonly reached = new Map<string, Version>();
  private trialsLeft: number;

  constructor({ language, outline, fn }: Subject) {
    const techniques = byStage(language, TECHNIQUES);
    this.removing = techniques
      .filter(({ stage }) => stage === 'remove')
      .sort((a, b) => Number(a.flattens ?? false) - Number(b.flattens ?? false));
    this.all = techniques.filter(({ stage }) => stage === 'remove' || stage === 'open' || stage === 'join');
    const affordable = TOKEN_BUDGET / Math.max(1, tokensIn(outline, fn.extent).length);
    this.trialsLeft = Math.min(MOST_TRIALS, Math.max(FEWEST_TRIALS, affordable));
  }

  /** `start` itself where no step helps. */
  bestFrom(start: Version): Version {
    let best = this.greedyFrom(start);
    let at: Version | undefined = start;
    for (let depth = 0; at && depth < MOST_STEPS; depth++) {
      for (const technique of this.all) {
        const next = this.steps(at)(technique);
        const end = next && this.greedyFrom(next);
        if (end && isBetter(end, best)) best = end;
      }
      at = nextOnTheWay(at, best);
    }
    return best;
  }

  /** Tries each technique once, and keeps the steps that help at once. */
  sweepFrom(start: Version): Version {
    return [...new Set([...this.removing, ...this.all])].reduce((at, technique) => {
      const next = this.steps(at)(technique);
      return next && isBetter(next, at) ? next : at;
    }, start);
  }

  private greedyFrom(start: Version): Version {
    let at = start;
    for (let depth = 0; depth < MOST_STEPS; depth++) {
      const next = this.firstBetter(at);
      if (!next) break;
      at = next;
    }
    return at;
  }

  private firstBetter(from: Version): Version | undefined {
    for (const technique of this.removing) {
      const next = this.steps(from)(technique);
      if (next && isBetter(next, from)) return next;
    }
    return undefined;
  }

  private tryStep(from: Version, technique: Technique): Version | undefined {
    const next = this.trialsLeft > 0 ? stepFrom(from, technique) : undefined;
    if (!next) return undefined;
    this.trialsLeft--;
    const text = textOf(next.subject.outline, next.subject.fn.extent);
    const earlier = this.reached.get(text);
    if (!earlier) this.reached.set(text, next);
    // Going round in a circle would earn the clarity of its steps again.
    const isCircle = earlier && [from, ...pathTo(from)].includes(earlier);
    if (isCircle) return undefined;
    return earlier && !isBetter(next, earlier) ? earlier : next;
  }
}

/** The version after `at` on the way to `end`. Where another order of steps leads there, the one as far along it. */
function nextOnTheWay(at: Version, end: Version): Version | undefined {
  return pathTo(end)[pathTo(at).length];
}
