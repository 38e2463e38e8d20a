<script lang="ts">
  import type { editor as monaco } from 'monaco-editor/editor';
  import { onMount, untrack } from 'svelte';
  import { analysis, editor, explanation, preferences, workspace } from '../../state';
  import { receiveText } from '../input';
  import { EMPTY_PROMPT, LINE_HEIGHT, TOP_PADDING, type Handover } from '../look';
  import { Documents } from './documents';
  import { listen, linesNear, reveal, takeOver } from './interaction';
  import Lenses from './Lenses.svelte';
  import { functionMarks, lineMarks } from './marks';
  import { registerProviders } from './providers';
  import { createEditor, markSyntaxErrors } from './setup';
  import { applyTheme } from './theme';

  let { handover }: { handover?: Handover } = $props();

  /** In characters. A snippet or a lesson is read whole; a long file opens sooner without wrapping. */
  const LONGEST_WRAPPED = 20_000;

  const host = document.createElement('div');
  host.className = 'monaco-host';
  const view = createEditor(host);
  const documents = new Documents(view, receiveText);
  const marks = view.createDecorationsCollection();
  const lights = view.createDecorationsCollection();

  let model = $state.raw<monaco.ITextModel>();
  let near = $state.raw(linesNear(view));

  function followViewport(): void {
    const next = linesNear(view);
    if (untrack(() => next.join() !== near.join())) near = next;
  }

  function attach(parent: HTMLElement): void {
    parent.append(host);
    view.layout();
  }

  $effect(() => applyTheme(preferences.theme));

  const wraps = $derived(workspace.text.length <= LONGEST_WRAPPED);
  $effect(() => view.updateOptions({ wordWrap: wraps ? 'on' : 'off' }));

  $effect(() => {
    const { id, file } = workspace;
    if (file) model = untrack(() => documents.show(id, file));
  });

  onMount(() => {
    const providers = registerProviders();
    listen(view);
    view.onDidScrollChange(followViewport);
    view.onDidChangeModel(followViewport);
    if (handover) takeOver(view, handover);
    return () => [...providers, view, documents].forEach((part) => part.dispose());
  });

  $effect(() => {
    const wanted = editor.toReveal;
    if (!model || !wanted || wanted.path !== workspace.path) return;
    editor.toReveal = undefined;
    untrack(() => reveal(view, wanted.lines));
  });

  // A file opens on its selected function, unless the user has found a place in it first.
  const introduced = new WeakSet<monaco.ITextModel>();
  $effect(() => {
    const { detail, isFresh } = explanation;
    if (!model || !isFresh || !detail || detail.path !== workspace.path || introduced.has(model)) return;
    introduced.add(model);
    const { line, endLine } = detail.summary;
    const isUntouched = view.getScrollTop() === 0 && view.getPosition()?.lineNumber === 1;
    if (isUntouched && line > (view.getVisibleRanges()[0]?.endLineNumber ?? line))
      untrack(() => reveal(view, [line, endLine]));
  });

  $effect(() => {
    if (model && analysis.isFresh) markSyntaxErrors(model, analysis.survey?.syntaxErrors ?? []);
  });

  // Until the next explanation arrives the marks stay, and Monaco moves them with the text.
  $effect(() => {
    const { detail, lines, isFresh } = explanation;
    if (!detail) marks.clear();
    else if (model && isFresh) marks.set(functionMarks(model, detail, lines, near));
  });

  $effect(() => {
    const { path, lines = [] } = editor.highlighted ?? {};
    lights.set(path === workspace.path ? lineMarks(lines, near, { className: 'lit-line', zIndex: 1 }) : []);
  });
</script>

<div class="frame" {@attach attach}></div>
<!-- Monaco's own placeholder is lost when it changes files. -->
{#if model && workspace.text === ''}
  <p
    class="prompt muted"
    style:inset="{TOP_PADDING}px auto auto {view.getLayoutInfo().contentLeft}px"
    style:line-height="{LINE_HEIGHT}px"
  >
    {EMPTY_PROMPT}
  </p>
{/if}
{#if model}
  {#key model}<Lenses {view} {model} {near} />{/key}
{/if}

<style>
  .frame,
  .frame > :global(.monaco-host) {
    position: absolute;
    inset: 0;
  }
  .prompt {
    position: absolute;
    font-family: var(--font-code);
    pointer-events: none;
  }
  .frame :global {
    .monaco-editor {
      outline: none;
      font-family: var(--font-ui);
    }
    .monaco-editor :is(.monaco-resizable-hover, .monaco-hover),
    .action-widget {
      border-radius: var(--radius);
      font-family: var(--font-ui);
    }
    .action-widget {
      min-width: 360px;
      box-shadow: var(--shadow);
    }
    .action-widget .actionList {
      min-width: 100%;
    }
    .cost::after {
      content: attr(title);
      position: absolute;
      right: 14px;
    }
    .increment {
      text-decoration: underline dotted;
      text-underline-offset: 4px;
    }
  }
</style>
