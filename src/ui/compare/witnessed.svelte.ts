import type { Both } from '../../engine/compare/model';

export interface WitnessedPath {
  path: string;
  key: Both<string>;
  /** The fingerprint of each version's text. */
  madeFor: Both<string>;
  /** The lines that each version ran. */
  lines: Both<number[]>;
  partsAt: Both<number>;
}

/** The way that the last difference found took through each version, for whatever can light it. */
export const witnessed = new (class {
  current = $state.raw<WitnessedPath>();
})();
