<!-- A link to lines, which names their file when that is not the open one. -->
<script lang="ts">
  import { baseName } from '../../../engine/text/paths';
  import type { LineRange } from '../../../engine/text/span';
  import { workspace } from '../../state';
  import LinesLink from '../../kit/LinesLink.svelte';

  let { path, lines }: { path: string; lines: LineRange[] } = $props();
</script>

<span class="small">
  {#if path !== workspace.path}<span class="muted" title={path}>{baseName(path)},</span>{/if}
  <LinesLink {path} {lines} />
</span>
