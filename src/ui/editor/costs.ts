import type { Increment } from '../../engine/language/figures';
import type { Lines } from '../../engine/text/lines';
import { counted } from '../../engine/text/prose';

/** Line → its cognitive points, for the lines that have any. */
export function costsByLine(increments: readonly Increment[], lines: Lines): Map<number, number> {
  const costs = new Map<number, number>();
  for (const { start, cognitive } of increments) {
    const line = lines.lineAt(start);
    if (cognitive > 0) costs.set(line, (costs.get(line) ?? 0) + cognitive);
  }
  return costs;
}

/** "+3 effort (1, and 2 for its depth) · +1 path · opens nesting level 3". */
export function describeCost({ cognitive, cyclomatic, depthPenalty, level }: Increment): string {
  const depth = depthPenalty > 0 ? ` (${cognitive - depthPenalty}, and ${depthPenalty} for its depth)` : '';
  const parts = [
    cognitive > 0 && `+${cognitive} effort${depth}`,
    cyclomatic > 0 && `+${counted(cyclomatic, 'path')}`,
    level > 0 && `opens nesting level ${level}`,
  ];
  return parts.filter(Boolean).join(' · ') || 'costs nothing';
}
