/** In pixels. Code that does not fit even so scrolls. */
const SMALLEST = 11;

/** Shrinks the type of a box's content until the box need not scroll. */
export function fitContent(box: HTMLElement): () => void {
  const content = box.firstElementChild;
  function fit(): void {
    if (!(content instanceof HTMLElement)) return;
    content.style.fontSize = '';
    let size = parseFloat(getComputedStyle(content).fontSize);
    while (box.scrollHeight > box.clientHeight && size > SMALLEST) {
      size = Math.max(SMALLEST, size * 0.96);
      content.style.fontSize = `${size}px`;
    }
  }
  const resizes = new ResizeObserver(fit);
  const changes = new MutationObserver(fit);
  resizes.observe(box, { box: 'border-box' });
  changes.observe(box, { childList: true, subtree: true, characterData: true });
  return () => {
    resizes.disconnect();
    changes.disconnect();
  };
}
