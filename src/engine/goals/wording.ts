import type { Metrics } from '../language/figures';
import { code, counted, type Prose } from '../text/prose';
import type { Target } from './model';

const LIMITS: Record<keyof Metrics, (most: number) => string> = {
  loc: (most) => `At most ${counted(most, 'line')}`,
  params: (most) => `At most ${counted(most, 'parameter')}`,
  nesting: (most) => `Nesting of at most ${most}`,
  cyclomatic: (most) => `Cyclomatic complexity of at most ${most}`,
  cognitive: (most) => `Cognitive complexity of at most ${most}`,
};

export function describeTarget(target: Target): Prose {
  if (target.kind === 'figure') return LIMITS[target.metric](target.most);
  if (target.kind === 'no-hotspot') return 'No longer a hotspot';
  const place = target.inFile ? 'the file' : 'the function';
  if (target.most === 0) return `No ${code(target.word)} in ${place}`;
  return `${code(target.word)} at most ${timesOf(target.most)} in ${place}`;
}

export function timesOf(count: number): string {
  return ['once', 'twice'][count - 1] ?? `${count} times`;
}
