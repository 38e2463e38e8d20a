// What is learnt from both versions together.
import type { RunningFacet } from '../../language/running';
import type { Value } from '../values';
import { Slot } from './shape';

/** All that an input is made from. */
export class Shapes {
  readonly parameters: { slot: Slot; name: string; isOptional: boolean }[] = [];
  receiver?: Slot;
  readonly world = new Map<string, Slot>();
  /** The file's own variables that an input may set: its state, and what it got from out of view. */
  readonly globals = new Map<string, { slot: Slot; starts: string[]; isOutside: boolean }>();
  /** Every number and text in the code that was followed. */
  readonly literals = new Map<string, Value>();
  /** The names of the types in view. */
  readonly classes = new Set<string>();
  /** The functions that only one version has and that may be components. */
  draws: string[] = [];
  /** The error types that the code catches. */
  readonly errors = new Set<string>();
  /** Some of the receiver's fields are left to its constructor. */
  constructs = false;
  handlesErrors = false;
  /** Slots that show a sign, or are worked out from others. */
  readonly marked = new Set<Slot>();
  /** Collections that the code makes or looks into. */
  readonly holders = new Set<Slot>();
  /** Operands and results that are likely to be of one kind. */
  readonly kin: Slot[][] = [];
  /** What is in a holder, if that turns out not to be text. */
  readonly memberships: [item: Slot, holder: Slot][] = [];
  /** Work that waits until all uses of a value have been seen. */
  readonly waiting: (() => void)[] = [];

  constructor(readonly facet: RunningFacet) {}

  parameter(index: number): Shapes['parameters'][number] {
    return (this.parameters[index] ??= { slot: new Slot(), name: `argument${index + 1}`, isOptional: false });
  }
}
