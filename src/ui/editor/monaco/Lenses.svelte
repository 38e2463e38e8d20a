<!-- The verdict and figures above each function near the viewport. -->
<script lang="ts">
  import type { editor } from 'monaco-editor/editor';
  import type { FunctionSummary } from '../../../engine/survey/model';
  import type { LineRange } from '../../../engine/text/span';
  import { analysis, workspace } from '../../state';
  import type { CodeEditor } from './setup';
  import Lens from './Lens.svelte';

  let { view, model, near }: { view: CodeEditor; model: editor.ITextModel; near: LineRange } = $props();

  /** While typing runs ahead of the analysis the lenses stay as they are, and Monaco moves them with the text. */
  let lenses = $state.raw<{ summary: FunctionSummary; line: number }[]>([]);

  $effect(() => {
    if (!analysis.isFresh) return;
    const [top, bottom] = near;
    lenses = (analysis.survey?.functions ?? [])
      .filter(({ line }, index, all) => line >= top && line <= bottom && line !== all[index - 1]?.line)
      .map((summary) => ({ summary, line: model.getPositionAt(summary.start).lineNumber }));
  });
</script>

<div hidden>
  {#each lenses as { summary, line } (summary.key)}
    <div>
      <Lens {view} {model} {summary} {line} verdict={analysis.verdictOf(workspace.path ?? '', summary)} />
    </div>
  {/each}
</div>
