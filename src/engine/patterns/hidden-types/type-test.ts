// A type earns its place with behaviour, structure or use. One of them is enough.
import { listOf, type Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import type { Place, TypeVerdict } from '../site';

export interface Merits {
  /** Real validation, two or more meaningful methods, state changes, format conversions. */
  behaviour?: Prose;
  /** It parses loose data, groups what travels together, or replaces an untyped map. */
  structure?: Prose;
  /** It serves several places, and makes them simpler. */
  use?: Prose;
}

/** A type that the code hints at. */
export interface Candidate {
  name: string;
  /** The same from whichever function it is seen. */
  about: string;
  /** What was seen, as a sentence. */
  sign: Prose;
  sites: Span[];
  related: Place[];
  merits: Merits;
  /** What to say if it has no merit. */
  weakness?: Prose;
  /** Printed, with tabs. */
  code?: string;
  /** See `Sighting.isMinor`. */
  isMinor?: boolean;
  /** `parameter-object` can draft the change. */
  isParameterGroup?: boolean;
}

export function typeTest({ name, sign, merits, weakness = '' }: Candidate): TypeVerdict {
  const grounds = Object.entries(merits).flatMap(([merit, why]) => (why ? `${merit} (${why})` : []));
  if (!grounds.length) return { name, accepted: false, reason: `${sign} ${weakness}` };
  return { name, accepted: true, reason: `${sign} \`${name}\` would earn its place by ${listOf(grounds)}.` };
}
