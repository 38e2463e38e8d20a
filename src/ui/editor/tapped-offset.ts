/** How many characters of an element's text stand before a point on the screen. */
export function offsetAtPoint(element: Element, x: number, y: number): number {
  const range = document.createRange();
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let offset = 0;
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    for (let index = 0; index < (node.textContent?.length ?? 0); index++, offset++) {
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      const { top, bottom, left, width } = range.getBoundingClientRect();
      const slack = (bottom - top) / 4;
      if (top - slack > y) return Math.max(0, offset - 1);
      if (bottom + slack >= y && left + width / 2 > x) return offset;
    }
  }
  return offset;
}
