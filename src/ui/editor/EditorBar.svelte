<script lang="ts">
  import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { isOpenToDoubt } from '../../engine/text/encoding';
  import { Lines } from '../../engine/text/lines';
  import { counted } from '../../engine/text/prose';
  import type { Span } from '../../engine/text/span';
  import { openTwoVersions } from '../compare/open';
  import Button from '../kit/Button.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import Pickers from '../shell/Pickers.svelte';
  import { analysis, changes, editor, layout, workspace } from '../state';
  import { withoutExtension } from './language';

  const errors = $derived(analysis.survey?.syntaxErrors ?? []);
  const hasEncodingChoice = $derived(isOpenToDoubt(workspace.text, workspace.file?.format));

  // The made-up extension would claim a language.
  const name = $derived(analysis.unread ? withoutExtension(workspace.path ?? '') : workspace.path);

  const loadEncodingPicker = () => import('../intake/EncodingPicker.svelte');

  function show({ start }: Span): void {
    const line = new Lines(workspace.text).lineAt(start);
    editor.reveal(workspace.path ?? '', [line, line]);
  }
</script>

<div class="bar row">
  <span class="path grow truncate keep-end" title={workspace.path}><bdi>{name}</bdi></span>
  {#if errors[0]}
    {@const first = errors[0]}
    <Button
      variant="ghost"
      class="errors"
      icon={TriangleAlert}
      title="Go to the first"
      onclick={() => show(first)}
    >
      {layout.isNarrow ? errors.length : counted(errors.length, 'syntax error')}
    </Button>
  {/if}
  {#if changes.canUndo}
    <Button
      variant="ghost"
      icon={Undo}
      label="Undo the last change"
      children={layout.isNarrow ? undefined : undo}
      onclick={() => changes.undo()}
    />
  {/if}
  <Button
    variant="ghost"
    icon={GitCompare}
    label="Two versions"
    children={layout.isNarrow ? undefined : twoVersions}
    onclick={() => openTwoVersions()}
  />
  {#if hasEncodingChoice}<Lazy load={loadEncodingPicker} props={{}} />{/if}
  {#if layout.isNarrow}<Pickers />{/if}
</div>

{#snippet undo()}Undo{/snippet}
{#snippet twoVersions()}Two versions{/snippet}

<style>
  .bar {
    --gap: 2px;
    flex: none;
    height: var(--bar);
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .path {
    font-weight: 500;
  }
  .bar :global(.button.errors) {
    color: var(--warning);
  }
</style>
