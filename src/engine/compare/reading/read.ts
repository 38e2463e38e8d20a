import type { Prose } from '../../text/prose';
import { changedDecision, type Version } from './decisions';

/** The first slip that reading can find. Finding none shows nothing. */
export function changeBetween(before: Version, after: Version): Prose | undefined {
  return changedDecision(before, after);
}
