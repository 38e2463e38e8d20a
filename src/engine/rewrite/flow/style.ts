// How the file writes the guards that it has already.
import type { Printer } from '../../language/printer';
import { remembered, type Outline } from '../../outline/outline';
import { findAll, walk } from '../../outline/walk';
import { isGuard } from '../../patterns/guards';
import { statementsAfter } from '../../semantics/exits';

export interface GuardStyle {
  /** Where a lone exit stands: in a block, or bare on the line of its `if` or on the next. */
  exit: 'block' | 'same-line' | 'next-line';
  /** Whether a blank line follows a guard. Undefined when the file has no guard to go by. */
  spaced: boolean | undefined;
}

/** One word closes the whole `if`, so no arm has an ending of its own. */
export function closesWithWord({ block }: Printer): boolean {
  return /\w/.test(block.close);
}

export const guardStyleOf = remembered(({ root, lines, text }: Outline): GuardStyle => {
  const guards = findAll(root, 'branch', walk).filter(isGuard);
  const bodies = guards.map(({ arms }) => arms[0].body).filter(({ statements }) => statements.length === 1);
  const bare = bodies.filter(({ braced }) => !braced);
  const onNextLine = bare.filter(({ start }) => lines.opensLine(start));
  const placeOfBare = onNextLine.length * 2 >= bare.length ? 'next-line' : 'same-line';

  const gaps = guards.flatMap((guard) => {
    const [next] = statementsAfter(guard);
    return next && next.kind !== 'branch' ? [text.slice(guard.end, next.start)] : [];
  });
  const blank = gaps.filter((gap) => /\n\s*\n/.test(gap));
  return {
    exit: bare.length * 2 > bodies.length ? placeOfBare : 'block',
    spaced: gaps.length ? blank.length * 2 > gaps.length : undefined,
  };
});
