import type { TechniqueId } from '../techniques/catalogue';
import type { Prose } from '../text/prose';
import type { LineRange } from '../text/span';

export type Verdict = 'ESSENTIAL' | 'MIXED' | 'ACCIDENTAL';

export type EvidenceTest =
  'domain' | 'errors' | 'sequence' | 'duplication' | 'nesting' | 'boilerplate' | 'state';

export interface Evidence {
  test: EvidenceTest;
  leans: 'essential' | 'accidental';
  text: Prose;
  lines: LineRange[];
  /** For accidental evidence: the cognitive points that would go, their share of all, and whether a copy showed it. */
  removable?: { points: number; share: number; measured: boolean };
  /** For accidental evidence: the technique that answers it. */
  technique?: TechniqueId;
}

/** The short form of a verdict, for lists. It names no line, so it stays true as a function moves. */
export interface Judgement {
  verdict: Verdict;
  confidence: 'high' | 'medium' | 'low';
  /** The part of the cognitive points that can go, from 0 to 1. */
  accidentalShare: number;
  /** The main shape in a few words: "sequential orchestration", "guard pyramid". */
  pattern: string;
  /** One clause in the user's own names, for "Leave alone" and "Best targets". */
  headline: Prose;
  /** The technique that removes most, and how much work it is: 1 mechanical, 2 some judgement, 3 redesign. */
  remedy?: { technique: TechniqueId; effort: 1 | 2 | 3 };
}

export interface Classification extends Judgement {
  /** Essential only in that it is short and has few points. */
  isSimple: boolean;
  rationale: Prose;
  /** Two or three sentences on the main driver. */
  why: Prose;
  evidence: Evidence[];
  /** Cognitive points: all, those that can go, and those of them that went when a copy was rewritten. */
  points: { total: number; removable: number; measured: number };
  /** With low confidence: what syntax could not tell, and the question that decides. */
  doubt?: { unknown: Prose; question: Prose };
  /** Lines to tint. The two lists do not overlap. */
  tints: { essential: LineRange[]; accidental: LineRange[] };
}
