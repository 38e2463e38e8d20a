const STEPS = new Map([
  ['ArrowRight', 1],
  ['ArrowDown', 1],
  ['ArrowLeft', -1],
  ['ArrowUp', -1],
  ['Home', -Infinity],
  ['End', Infinity],
]);

/** A chart is one tab stop, and the arrow keys move between the buttons in it. */
export function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const step = STEPS.get(event.key);
  if (step === undefined) return;
  event.preventDefault();
  const marks = [...(event.currentTarget.parentElement?.querySelectorAll('button') ?? [])];
  const next = marks.findIndex((mark) => mark === event.currentTarget) + step;
  marks[Math.max(0, Math.min(marks.length - 1, next))]?.focus();
}
