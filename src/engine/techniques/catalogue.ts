import type { Language } from '../language';
import type { Technique } from './technique';

/** The techniques that every language has, least invasive first. One file and one line each. */
export const TECHNIQUES: readonly Technique[] = [];

export function techniquesFor(language: Language): Technique[] {
  return [...TECHNIQUES, ...(language.techniques ?? [])];
}
