import type { Subject } from '../language/subject';
import type { Edit } from '../text/edits';
import { contains, type Span } from '../text/span';
import type { Sketch } from './model';

/**
 * Sketches of different functions, made on one outline, that cannot bear on one another. They are applied
 * together, so that a long file is not read again after each.
 */
export class Batch {
  readonly sketches: Sketch[] = [];
  private readonly claimed: Span[] = [];
  private readonly helperNames = new Set<string>();
  private isClosed = false;

  get edits(): Edit[] {
    return this.sketches.flatMap(({ edits }) => edits);
  }

  /** Takes the sketch in, unless it may clash with one that is in. The first is always taken. */
  admit(subject: Subject, sketch: Sketch): boolean {
    const spans = [subject.fn.extent, ...sketch.edits];
    // A type that a helper returns is named after it, in another case.
    const names = sketch.helpers.map(({ name }) => name.replaceAll('_', '').toLowerCase());
    const keepsToItself = isSelfContained(subject, sketch);
    const clashes =
      this.isClosed ||
      !keepsToItself ||
      names.some((name) => this.helperNames.has(name)) ||
      spans.some(({ start, end }) => this.claimed.some((span) => start <= span.end && span.start <= end));
    if (clashes && this.sketches.length) return false;
    this.sketches.push(sketch);
    this.claimed.push(...spans);
    for (const name of names) this.helperNames.add(name);
    this.isClosed = !keepsToItself;
    return true;
  }
}

/** It changes only the function's body, and adds at most one piece of text outside: the helpers that it names. */
function isSelfContained({ fn }: Subject, { edits, helpers }: Sketch): boolean {
  const outside = edits.filter((edit) => !contains(fn.body, edit));
  if (!fn.parent || outside.length > Math.min(1, helpers.length)) return false;
  return outside.every(({ start, end }) => start === end);
}
