<!-- A diff that the engine colours. Until it has, the code is there to be read without. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { SourceFile } from '../../engine/text/source';
  import { analysis } from '../state';
  import { runsOf, type Run } from './coloured-runs';
  import DiffView from './DiffView.svelte';

  type Props = ComponentProps<typeof DiffView> & { file: Pick<SourceFile, 'path' | 'language'> };

  let { file, before, after, ...rest }: Props = $props();
  let runs = $state.raw<Record<'before' | 'after', Run[][]>>();
  const { path, language } = $derived(file);

  $effect.pre(() => {
    let isWanted = true;
    const coloured = async (text: string): Promise<Run[][]> =>
      runsOf(text, { text, colours: await analysis.engine.colour({ path, language, text }).catch(() => []) });
    runs = undefined;
    void Promise.all([coloured(before), coloured(after)]).then(([first, second]) => {
      if (isWanted) runs = { before: first, after: second };
    });
    return () => (isWanted = false);
  });
</script>

<DiffView {before} {after} {runs} {...rest} />
