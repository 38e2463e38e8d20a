<script lang="ts">
  interface Props {
    /** The side of the window that its pane is on. */
    side: 'left' | 'right';
    label: string;
    width: number;
    total: number;
    onresize: (width: number) => void;
    onfinish: () => void;
    onreset: () => void;
  }

  const STEPS: Record<string, number> = { ArrowLeft: -24, ArrowRight: 24 };

  let { side, label, width, total, onresize, onfinish, onreset }: Props = $props();

  function drag(event: PointerEvent & { currentTarget: Element }): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    onresize(side === 'left' ? event.clientX : total - event.clientX);
  }

  function step(event: KeyboardEvent): void {
    const distance = STEPS[event.key];
    if (event.key === 'Enter') onreset();
    if (distance === undefined) return;
    onresize(width + (side === 'left' ? distance : -distance));
    onfinish();
  }
</script>

<div
  role="slider"
  tabindex="0"
  aria-label={label}
  aria-valuenow={width}
  aria-valuemin={0}
  aria-valuemax={total}
  onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
  onpointermove={drag}
  onlostpointercapture={onfinish}
  ondblclick={onreset}
  onkeydown={step}
></div>

<style>
  div {
    position: relative;
    z-index: 10;
    flex: none;
    width: 1px;
    outline: none;
    background: var(--border);
    cursor: col-resize;
    touch-action: none;
    user-select: none;
  }
  div::after {
    content: '';
    position: absolute;
    inset: 0 -3px;
  }
  div:is(:hover, :active, :focus-visible) {
    background: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
</style>
