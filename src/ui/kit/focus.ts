/** A box that scrolls and holds no control has to take the focus itself, or keys could not scroll it. */
export function keyboardScrollable(element: HTMLElement): void {
  element.tabIndex = 0;
}

export function isTextField(target: EventTarget | null): boolean {
  const fields = 'textarea, select, input:not([type=checkbox], [type=radio], [type=file])';
  return target instanceof Element && target.matches(fields);
}

export function isInOverlay(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('[role=dialog], [role=menu], [role=listbox]') !== null;
}
