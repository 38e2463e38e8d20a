<!-- A diff that the engine colours. Until it has, the code is there to be read without. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { workspace } from '../state';
  import type { Run } from './coloured-runs';
  import { colouredLines } from './colouring';
  import DiffView from './DiffView.svelte';

  /** A file that the workspace lacks is taken to be in the open file's language. */
  type Props = ComponentProps<typeof DiffView> & { path: string };

  /** In characters. Colouring reads each text whole, and would hold up the analysis. */
  const LONGEST_COLOURED = 300_000;

  let { path, before, after, ...rest }: Props = $props();
  let runs = $state.raw<Record<'before' | 'after', Run[][]>>();
  const language = $derived((workspace.fileAt(path) ?? workspace.file)?.language);

  $effect.pre(() => {
    let isWanted = true;
    runs = undefined;
    if (!language || before.length > LONGEST_COLOURED) return;
    const coloured = (text: string): Promise<Run[][]> => colouredLines({ path, language, text });
    void Promise.all([coloured(before), coloured(after)]).then(([first, second]) => {
      if (isWanted) runs = { before: first, after: second };
    });
    return () => (isWanted = false);
  });
</script>

<DiffView {before} {after} {runs} {...rest} />
