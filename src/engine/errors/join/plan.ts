// Finds the simplest way to make matching handlers one.
import type { Draft } from '../drafting';
import type { Walk } from '../levels/level';
import { joinAlternatives } from './alternatives';
import { shareLocally } from './local-handler';
import { matchOf } from './match';
import { joinSequence } from './sequence';

/** Undefined when no way of joining them would be simpler than what is there. */
export function planToJoin(walk: Walk): Draft | undefined {
  const match = matchOf(walk);
  return match && (joinAlternatives(match) ?? joinSequence(match) ?? shareLocally(match));
}
