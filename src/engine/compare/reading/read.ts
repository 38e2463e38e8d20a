import type { Prose } from '../../text/prose';
import { changedDecision, type Version } from './decisions';
import { droppedError } from './dropped-errors';
import { swappedArguments, swappedValues } from './swaps';

/** The first slip that reading can find. Finding none shows nothing. */
export function changeBetween(before: Version, after: Version): Prose | undefined {
  return (
    changedDecision(before, after) ??
    swappedValues(before, after) ??
    swappedArguments(before, after) ??
    droppedError(before, after)
  );
}
