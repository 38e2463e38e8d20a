<!-- Stands in for Monaco until it arrives, and for good on a touch screen. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { editBetween } from '../../engine/text/edits';
  import { Lines } from '../../engine/text/lines';
  import type { LineRange } from '../../engine/text/span';
  import type { Run } from '../kit/coloured-runs';
  import { indentOf } from '../kit/indents';
  import { changes, editor, explanation, workspace } from '../state';
  import { costsByLine } from './costs';
  import { afterPaste, receiveText } from './input';
  import { EMPTY_PROMPT, LINE_HEIGHT, TOP_PADDING, type Handover } from './look';
  import { explainGutter } from './meanings';
  import { ShownText } from './shown-text';
  import { offsetAtPoint } from './tapped-offset';

  /** `isForGood` when Monaco will not come: the code is then coloured, and long lines wrap. */
  let { isForGood = false }: { isForGood?: boolean } = $props();

  /** Wrapping has every line laid out at each keystroke. */
  const MOST_WRAPPED = { lines: 2_000, characters: 100_000 };

  /** In columns: how much further in a wrapped line goes on, and the furthest. Both are whole tabs. */
  const HANG = { extra: 4, most: 36 };

  let fetched = $state.raw<typeof import('../kit/ColouredLines.svelte')>();
  let sheet = $state<HTMLElement>();
  let area = $state<HTMLTextAreaElement>();
  let scrollTop = $state(0);
  let height = $state(0);
  let pasteStart = 0;
  let topLine = 1;
  let introduced = '';
  let tapped: { row: Element; top: number; offset: number } | undefined;

  const place = $derived(`${workspace.id}/${workspace.path}`);
  const shown = $derived.by(() => {
    void place;
    return new ShownText();
  });
  const lines = $derived(new Lines(workspace.text));
  const isShort = $derived(
    lines.count <= MOST_WRAPPED.lines && workspace.text.length <= MOST_WRAPPED.characters,
  );
  const Wrapped = $derived(isForGood && isShort ? fetched?.default : undefined);
  const first = $derived(Math.max(1, Math.floor((scrollTop - TOP_PADDING) / LINE_HEIGHT)));
  const last = $derived(Math.min(lines.count, first + Math.ceil(height / LINE_HEIGHT) + 2));
  const inView = $derived(Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index));
  const detail = $derived(explanation.isFresh ? explanation.assessment : undefined);
  const tints = $derived(detail?.classification.tints);
  const costs = $derived(costsByLine(detail?.increments ?? [], lines));
  const lit = $derived(editor.highlighted?.path === workspace.path ? editor.highlighted?.lines : undefined);

  const holds = (ranges: readonly LineRange[] | undefined, line: number) =>
    ranges?.some(([from, to]) => from <= line && line <= to);

  export function handover(): Handover {
    const selection = { start: area?.selectionStart ?? 0, end: area?.selectionEnd ?? 0 };
    return { selection, scrollTop, focused: document.activeElement === area };
  }

  // Should that fail to arrive, the code stays plain.
  $effect(() => {
    if (isForGood)
      import('../kit/ColouredLines.svelte').then((module) => (fetched = module)).catch(() => undefined);
  });

  // Setting the whole value would throw the caret to the end.
  $effect(() => {
    const wanted = shown.of(workspace.text);
    if (!area || area.value === wanted) return;
    const { start, end, text } = editBetween(area.value, wanted);
    area.setRangeText(text, start, end, 'start');
  });

  $effect(() => {
    const wanted = editor.toReveal;
    if (!area || height === 0 || wanted?.path !== workspace.path || !wanted) return;
    editor.toReveal = undefined;
    topLine = Math.max(1, wanted.lines[0] - 1);
    void tick().then(() => scrollTo(topLine));
  });

  $effect(() => {
    void Wrapped;
    scrollTo(topLine);
  });

  // A file opens on its selected function.
  $effect(() => {
    const explained = `${workspace.id}/${detail?.path}`;
    if (!isForGood || !detail || height === 0 || explained === introduced) return;
    introduced = explained;
    if (document.activeElement !== area)
      editor.toReveal ??= { path: detail.path, lines: [detail.summary.line, detail.summary.endLine] };
  });

  function scrollTo(line: number): void {
    const row = sheet?.children[line - 1];
    if (!Wrapped) area?.scrollTo(0, (line - 1) * LINE_HEIGHT);
    else if (row instanceof HTMLElement) sheet?.parentElement?.scrollTo(0, row.offsetTop - TOP_PADDING);
  }

  function oninput(event: Event & { currentTarget: HTMLTextAreaElement }): void {
    const { value, selectionEnd } = event.currentTarget;
    receiveText(shown.toStored(value, workspace.text));
    const isPaste = event instanceof InputEvent && event.inputType === 'insertFromPaste';
    if (isPaste) afterPaste({ start: pasteStart, end: selectionEnd });
  }

  /** The browser's own undo knows nothing of edits that the page made. */
  function undoChange(event: KeyboardEvent): void {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    if (!isUndo || !changes.canUndo) return;
    event.preventDefault();
    changes.undo();
  }

  /** Taking the focus wraps the lines anew, so the place that a tap means is read beforehand. */
  function noteTap({ clientX, clientY }: PointerEvent): void {
    const rows =
      Wrapped && document.activeElement !== area ? [...(sheet?.querySelectorAll('.code') ?? [])] : [];
    const index = rows.findIndex((code) => code.getBoundingClientRect().bottom > clientY);
    const row = rows[index];
    tapped = row && {
      row,
      top: row.getBoundingClientRect().top,
      offset: lines.startOf(index + 1) + offsetAtPoint(row, clientX, clientY),
    };
  }

  function onclick(event: { currentTarget: HTMLTextAreaElement }): void {
    const { selectionStart, selectionEnd } = event.currentTarget;
    if (tapped && selectionStart === selectionEnd) {
      event.currentTarget.setSelectionRange(tapped.offset, tapped.offset);
      sheet?.parentElement?.scrollBy(0, tapped.row.getBoundingClientRect().top - tapped.top);
    }
    tapped = undefined;
    reportCursor(event);
  }

  function reportCursor({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void {
    const span = { start: currentTarget.selectionStart, end: currentTarget.selectionEnd };
    editor.cursorMoved(lines.lineAt(span.start), span.end > span.start ? lines.rangeOf(span) : undefined);
  }
</script>

{#snippet row(line: number, code?: Snippet<[Run[]]>, runs: Run[] = [])}
  {@const accidental = holds(tints?.accidental, line)}
  {@const essential = holds(tints?.essential, line)}
  <div
    class="line"
    class:lit-line={holds(lit, line)}
    class:accidental-line={accidental}
    class:essential-line={essential}
    aria-hidden="true"
  >
    <div
      class="gutter"
      class:accidental-bar={accidental}
      class:essential-bar={essential}
      role="presentation"
      onclick={({ currentTarget }) => explainGutter(line, currentTarget.getBoundingClientRect())}
    >
      <span>{line}</span>
      <span class="cost">{costs.has(line) ? `+${costs.get(line)}` : ''}</span>
    </div>
    <div
      class="code"
      style:--hang={code && Math.min(HANG.most, indentOf(runs.map(({ text }) => text).join('')) + HANG.extra)}
    >
      {@render code?.(runs)}
    </div>
  </div>
{/snippet}

<div
  class="plain"
  class:wrapped={Wrapped}
  style:--line="{LINE_HEIGHT}px"
  style:--margin="{TOP_PADDING}px"
  style:--digits={String(lines.count).length}
  bind:clientHeight={height}
>
  <div class="sheet" bind:this={sheet}>
    {#if Wrapped && workspace.file}
      <Wrapped file={workspace.file} {row} />
    {:else}
      <div class="ground" style:top="{TOP_PADDING + (first - 1) * LINE_HEIGHT - scrollTop}px">
        {#each inView as line (line)}{@render row(line)}{/each}
      </div>
    {/if}
    <textarea
      bind:this={area}
      aria-label="Code"
      placeholder={EMPTY_PROMPT}
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      {oninput}
      onpaste={(event) => (pasteStart = event.currentTarget.selectionStart)}
      onkeydown={undoChange}
      onkeyup={reportCursor}
      onpointerdown={noteTap}
      {onclick}
      onselect={reportCursor}
      onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}></textarea>
  </div>
</div>

<style>
  .plain {
    --gutter: calc(max(var(--digits), 4) * 1ch + 46px);
    position: absolute;
    inset: 0;
    overflow: clip;
    tab-size: 4;
    font: 13px / var(--line) var(--font-code);
  }
  .ground {
    position: absolute;
    inset-inline: 0;
  }
  .line {
    display: flex;
  }
  .gutter {
    display: grid;
    flex: none;
    grid-template-columns: 1fr 30px;
    width: var(--gutter);
    min-height: var(--line);
    padding-right: 14px;
    color: var(--text-muted);
    text-align: right;
  }
  textarea {
    position: absolute;
    inset: 0 0 0 var(--gutter);
    width: calc(100% - var(--gutter));
    height: 100%;
    padding: var(--margin) 0;
    border: 0;
    outline: none;
    background: none;
    white-space: pre;
    overflow-wrap: normal;
    resize: none;
    tab-size: inherit;
  }
  textarea::placeholder {
    -webkit-text-fill-color: var(--text-muted);
  }

  /* The text area lies over the coloured lines and wraps as they do. It shows only its caret and selection. */
  .wrapped {
    overflow: hidden auto;
  }
  .wrapped .sheet {
    position: relative;
    min-height: 100%;
    padding-block: var(--margin) calc(2 * var(--line));
  }
  .wrapped :is(.code, textarea) {
    flex: 1;
    min-width: 0;
    padding-right: var(--space-1);
    overflow: hidden;
    white-space: pre-wrap;
    overflow-wrap: break-word;
    word-spacing: inherit;
  }
  /* A text area cannot indent the rest of a wrapped line, so that holds only until it is typed in. */
  .wrapped:not(:focus-within) .code {
    --indent: calc(var(--hang) * var(--space, 1ch));
    padding-left: var(--indent);
    text-indent: calc(-1 * var(--indent));
  }
  .wrapped textarea {
    -webkit-text-fill-color: transparent;
  }
  .wrapped ::selection {
    background: color-mix(in srgb, var(--accent) 30%, transparent);
  }
  /* Narrow spaces leave deep code some room. */
  @media (max-width: 560px) {
    .wrapped {
      --space: 0.7ch;
      word-spacing: calc(var(--space) - 1ch);
      font-size: 12px;
    }
  }
  @media (pointer: coarse) {
    .plain {
      --gutter: calc(var(--digits) * 1ch + 48px);
    }
    /* Any smaller, and phones zoom in when it takes the focus. */
    @supports (-webkit-touch-callout: none) {
      .plain,
      .wrapped {
        font-size: 16px;
      }
    }
  }
</style>
