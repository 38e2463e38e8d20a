<!-- A file line by line. The engine colours it at each pause in its changes. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { SourceFile } from '../../engine/text/source';
  import type { LineRange } from '../../engine/text/span';
  import { analysis } from '../state';
  import { runsOf, type Coloured, type Run } from './coloured-runs';
  import ColouredRuns from './ColouredRuns.svelte';

  interface Props {
    file: SourceFile;
    /** Without it, the whole text. */
    range?: LineRange;
    /** Draws one line around its code. */
    row: Snippet<[line: number, code: Snippet<[Run[]]>, runs: Run[]]>;
  }

  const PAUSE = 200;

  let { file, range = [1, Infinity], row }: Props = $props();
  let known = $state.raw<Coloured>({ text: '', colours: [] });
  const lines = $derived(runsOf(file.text, known).slice(range[0] - 1, range[1]));

  $effect(() => {
    const { path, language, text } = file;
    // Without its colours the code is still there to be read.
    const ask = async () =>
      (known = { text, colours: await analysis.engine.colour({ path, language, text }).catch(() => []) });
    const timer = setTimeout(ask, untrack(() => known.text) ? PAUSE : 0);
    return () => clearTimeout(timer);
  });
</script>

{#snippet code(runs: Run[])}
  <ColouredRuns {runs} />
{/snippet}

{#each lines as runs, index (index)}{@render row(range[0] + index, code, runs)}{/each}
