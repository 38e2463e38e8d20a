<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import Button from '../kit/Button.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import Prose from '../kit/Prose.svelte';
  import { analysis, layout, workspace } from '../state';
  import { untitledFile } from '../state/new-workspace';
  import { isSnippet } from '../workspaces/snippets';
  import EditorBar from './EditorBar.svelte';
  import EditorSurface from './EditorSurface.svelte';
  import InMind from './InMind.svelte';
  import SelectedStrip from './SelectedStrip.svelte';

  const loadEarlier = () => import('../workspaces/Earlier.svelte');
</script>

{#if workspace.file}
  <EditorBar />
  {#if workspace.current.untouchedExample}
    <p class="invitation row small">
      <ClipboardPaste />
      <span class="truncate">
        <strong>Paste your own code</strong> to replace this example.{#if !layout.isNarrow}&nbsp;It never
          leaves your browser.{/if}
      </span>
    </p>
  {/if}
  {#if isSnippet(workspace.current)}<Lazy load={loadEarlier} props={{}} />{/if}
  {#if analysis.unread && layout.isNarrow}
    <p class="invitation small">
      <strong>{analysis.unread.title}.</strong>
      <Prose text={analysis.unread.advice} />
    </p>
  {/if}
  <EditorSurface />
  <InMind />
  {#if layout.isNarrow}<SelectedStrip />{/if}
{:else}
  <EmptyState
    icon={FilePlus}
    title="This workspace has no files"
    text="Paste code, or drop files on the page."
  >
    <Button onclick={() => workspace.update({ files: [untitledFile()] })}>Start an empty file</Button>
  </EmptyState>
{/if}

<style>
  .invitation {
    flex: none;
    padding: 6px var(--space-4);
    background: var(--accent-soft);
    color: var(--accent);
  }
  strong {
    font-weight: 600;
  }
</style>
