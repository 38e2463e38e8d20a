<script lang="ts">
  import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
  import { layout, workspace } from '../state';

  const isShown = $derived(workspace.selection.view === 'health');

  function toggle(): void {
    workspace.select({ view: isShown && !layout.isNarrow ? 'code' : 'health' });
    layout.pane = 'code';
  }
</script>

<button type="button" class="row" aria-pressed={isShown} onclick={toggle}>
  <LayoutDashboard />Health overview
</button>

<style>
  button {
    flex: none;
    height: var(--bar);
    padding-inline: var(--space-3);
    border-bottom: 1px solid var(--border);
    outline-offset: -2px;
    font-weight: 500;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
