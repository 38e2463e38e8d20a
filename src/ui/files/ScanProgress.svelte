<script lang="ts">
  import { counted } from '../../engine/text/prose';
  import { analysis, workspace } from '../state';

  const progress = $derived(analysis.progress);
  /** The open file is left out: its survey is always on its way. */
  const missed = $derived(
    workspace.files.filter(
      ({ path, excluded }) => !excluded && path !== workspace.path && !analysis.surveys.has(path),
    ).length,
  );
</script>

{#if progress}
  <span class="scan row">
    <progress aria-label="Files analysed" max={progress.total} value={progress.done}></progress>
    <span>{progress.done.toLocaleString('en')} of {counted(progress.total, 'file')}</span>
    <button type="button" class="text-link" onclick={() => analysis.cancelScan()}>Cancel</button>
  </span>
{:else if missed > 0}
  <span class="scan row">
    <span>{counted(missed, 'file')} not analysed</span>
    <button type="button" class="text-link" onclick={() => analysis.resumeScan()}>Resume</button>
  </span>
{/if}

<style>
  .scan {
    flex: none;
  }
  progress {
    width: min(120px, 8vw);
    height: 5px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    background: var(--border);
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--accent-solid);
  }
  progress::-moz-progress-bar {
    background: var(--accent-solid);
  }
</style>
