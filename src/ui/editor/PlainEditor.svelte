<!-- Stands in for Monaco until it arrives, and for good on a touch screen. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { editBetween } from '../../engine/text/edits';
  import { Lines } from '../../engine/text/lines';
  import type { LineRange } from '../../engine/text/span';
  import { changes, editor, explanation, workspace } from '../state';
  import { costsByLine } from './costs';
  import { cleanUpPaste, receiveText } from './input';
  import { EMPTY_PROMPT, LINE_HEIGHT, TOP_PADDING, type Handover } from './look';

  let area = $state<HTMLTextAreaElement>();
  let scrollTop = $state(0);
  let height = $state(0);
  let pasteStart = 0;

  const lines = $derived(new Lines(workspace.text));
  const first = $derived(Math.max(1, Math.floor((scrollTop - TOP_PADDING) / LINE_HEIGHT)));
  const last = $derived(Math.min(lines.count, first + Math.ceil(height / LINE_HEIGHT) + 2));
  const inView = $derived(Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index));
  const detail = $derived(explanation.isFresh ? explanation.detail : undefined);
  const tints = $derived(detail?.classification.tints);
  const costs = $derived(costsByLine(detail?.increments ?? [], lines));
  const lit = $derived(editor.highlighted?.path === workspace.path ? editor.highlighted?.lines : undefined);

  const holds = (ranges: readonly LineRange[] | undefined, line: number) =>
    ranges?.some(([from, to]) => from <= line && line <= to);

  export function handover(): Handover {
    const selection = { start: area?.selectionStart ?? 0, end: area?.selectionEnd ?? 0 };
    return { selection, scrollTop, focused: document.activeElement === area };
  }

  // Setting the whole value would throw the caret to the end.
  $effect(() => {
    if (!area || area.value === workspace.text) return;
    const { start, end, text } = editBetween(area.value, workspace.text);
    area.setRangeText(text, start, end, 'start');
  });

  $effect(() => {
    const wanted = editor.toReveal;
    if (!area || height === 0 || wanted?.path !== workspace.path || !wanted) return;
    editor.toReveal = undefined;
    void tick().then(() => area?.scrollTo(0, (wanted.lines[0] - 2) * LINE_HEIGHT));
  });

  function oninput(event: Event & { currentTarget: HTMLTextAreaElement }): void {
    const { value, selectionEnd } = event.currentTarget;
    receiveText(value);
    const isPaste = event instanceof InputEvent && event.inputType === 'insertFromPaste';
    if (isPaste) cleanUpPaste({ start: pasteStart, end: selectionEnd });
  }

  /** The browser's own undo knows nothing of edits that the page made. */
  function undoChange(event: KeyboardEvent): void {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    if (!isUndo || !changes.canUndo) return;
    event.preventDefault();
    changes.undo();
  }

  function reportCursor({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void {
    const span = { start: currentTarget.selectionStart, end: currentTarget.selectionEnd };
    editor.cursorMoved(lines.lineAt(span.start), span.end > span.start ? lines.rangeOf(span) : undefined);
  }
</script>

<div
  class="plain"
  style:--line="{LINE_HEIGHT}px"
  style:--digits={String(lines.count).length}
  bind:clientHeight={height}
>
  <div class="ground" aria-hidden="true" style:top="{TOP_PADDING + (first - 1) * LINE_HEIGHT - scrollTop}px">
    {#each inView as line (line)}
      {@const accidental = holds(tints?.accidental, line)}
      {@const essential = holds(tints?.essential, line)}
      <div
        class:lit-line={holds(lit, line)}
        class:accidental-line={accidental}
        class:essential-line={essential}
      >
        <div class="gutter" class:accidental-bar={accidental} class:essential-bar={essential}>
          <span>{line}</span>
          <span class="cost">{costs.has(line) ? `+${costs.get(line)}` : ''}</span>
        </div>
      </div>
    {/each}
  </div>
  <textarea
    bind:this={area}
    aria-label="Code"
    placeholder={EMPTY_PROMPT}
    spellcheck="false"
    autocapitalize="off"
    autocomplete="off"
    style:padding-block="{TOP_PADDING}px"
    {oninput}
    onpaste={(event) => (pasteStart = event.currentTarget.selectionStart)}
    onkeydown={undoChange}
    onkeyup={reportCursor}
    onclick={reportCursor}
    onselect={reportCursor}
    onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}></textarea>
</div>

<style>
  .plain {
    --gutter: calc(max(var(--digits), 4) * 1ch + 38px);
    position: absolute;
    inset: 0;
    overflow: clip;
    font: 13px / var(--line) var(--font-code);
  }
  .ground {
    position: absolute;
    inset-inline: 0;
  }
  .gutter {
    display: grid;
    grid-template-columns: 1fr 24px;
    width: var(--gutter);
    height: var(--line);
    padding-right: 14px;
    color: var(--text-muted);
    text-align: right;
  }
  textarea {
    position: absolute;
    inset: 0 0 0 var(--gutter);
    width: calc(100% - var(--gutter));
    height: 100%;
    padding-inline: 0;
    border: 0;
    outline: none;
    background: none;
    white-space: pre;
    overflow-wrap: normal;
    resize: none;
    tab-size: 4;
  }
  textarea::placeholder {
    color: var(--text-muted);
  }
  @media (pointer: coarse) {
    .plain {
      --gutter: calc(var(--digits) * 1ch + 44px);
    }
    /* Any smaller, and phones zoom in when it takes the focus. */
    @supports (-webkit-touch-callout: none) {
      textarea {
        font-size: 16px;
      }
    }
  }
</style>
