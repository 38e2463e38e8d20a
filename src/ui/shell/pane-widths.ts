export interface Widths {
  left: number;
  right: number;
}

const LEAST = { left: 180, centre: 300, right: 340 };

function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.max(least, Math.min(value, most)));
}

/** The side panes' widths, as near to those wanted as leaves each pane usable in a window `total` wide. */
export function fitPanes(wanted: Widths | undefined, total: number): Widths {
  const { left, right } = wanted ?? {
    left: clamp(total * 0.19, 200, 320),
    right: clamp(total * 0.33, 380, 640),
  };
  const fittedLeft = clamp(left, LEAST.left, total - LEAST.centre - LEAST.right);
  return { left: fittedLeft, right: clamp(right, LEAST.right, total - LEAST.centre - fittedLeft) };
}

/** A lesson needs more room than a list of functions. */
export function lessonWidths(total: number): Widths {
  return { left: clamp(total * 0.27, 300, 480), right: clamp(total * 0.28, 360, 560) };
}
