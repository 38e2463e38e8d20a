// The one number that explains a verdict, as the page and the report word it.
import { counted, figure, type Prose } from '../text/prose';
import type { Classification, Evidence } from './model';

/** "9 of the 63 effort points can go". Undefined for a function that has none. */
export function shareText({ points: { total, removable }, evidence }: Classification): Prose | undefined {
  if (!total) return undefined;
  const all = total === 1 ? 'the one effort point' : `the ${figure(total)} effort points`;
  if (removable < total && removable > 0) return `${figure(removable)} of ${all} can go`;
  if (removable) return total === 1 ? 'The one effort point can go' : `All of ${all} can go`;
  const hasFaults = evidence.some(({ leans }) => leans === 'accidental');
  return hasFaults
    ? 'The changes below shorten or move code, and save no effort points'
    : `No way was found to remove ${total === 1 ? all : `any of ${all}`}`;
}

/** How that number is known. */
export function basisText({ points: { removable, measured } }: Classification): Prose | undefined {
  if (!removable) return undefined;
  if (measured === removable) return 'shown by rewriting a copy';
  return measured ? `${figure(measured)} shown by rewriting a copy, the rest estimated` : 'an estimate';
}

/** One piece's part of that number. */
export function savingText({ removable }: Evidence): Prose | undefined {
  if (!removable?.points) return undefined;
  return `${removable.measured ? 'Saves' : 'Would save about'} ${counted(removable.points, 'point')}`;
}
