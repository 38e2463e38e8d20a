<script lang="ts">
  import { counted } from '../../engine/text/prose';
  import ScanProgress from '../files/ScanProgress.svelte';
  import OfflineStatus from '../offline/OfflineStatus.svelte';
  import { analysis, layout } from '../state';
  import SaveStatus from '../workspaces/SaveStatus.svelte';
  import TaskStatus from './TaskStatus.svelte';
  import { showShortcuts } from './shortcuts';
</script>

<footer class="row small muted figures">
  <span class="truncate">
    {counted(analysis.ranked.length, 'function')} · {counted(analysis.hotspots.length, 'hotspot')}
  </span>
  <TaskStatus />
  <ScanProgress />
  <span class="grow"></span>
  <SaveStatus />
  <OfflineStatus />
  {#if !layout.isTouch}<button onclick={showShortcuts}>Keyboard shortcuts</button>{/if}
  {#if import.meta.env.PROD}<a class="row" href="./licences.txt" target="_blank">Licences</a>{/if}
</footer>

<style>
  footer {
    --gap: var(--space-3);
    flex: none;
    min-height: 26px;
    padding-inline: var(--space-3);
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
    white-space: nowrap;
  }
  button,
  a {
    flex: none;
    align-self: stretch;
    color: inherit;
    text-decoration: none;
  }
  :is(button, a):hover {
    color: var(--text);
  }
</style>
