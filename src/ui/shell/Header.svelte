<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import ExamplesMenu from '../examples/ExamplesMenu.svelte';
  import ExportMenu from '../export/ExportMenu.svelte';
  import GuideButton from '../guide/GuideButton.svelte';
  import OpenMenu from '../intake/OpenMenu.svelte';
  import Button from '../kit/Button.svelte';
  import LessonsButton from '../lessons/LessonsButton.svelte';
  import ShareButton from '../share/ShareButton.svelte';
  import { layout, preferences } from '../state';
  import WorkspaceMenu from '../workspaces/WorkspaceMenu.svelte';
  import Pickers from './Pickers.svelte';

  const isDark = $derived(preferences.theme === 'dark');
</script>

<header class="row">
  <h1 class="row">
    <img src="./favicon.svg" alt="" width="20" height="20" />
    <span class:visually-hidden={layout.isNarrow}>Untangle</span>
  </h1>
  <div class="context row grow">
    <WorkspaceMenu />
    {#if !layout.isNarrow}<Pickers />{/if}
  </div>
  <nav class="row" aria-label="Actions">
    <ExamplesMenu />
    <LessonsButton />
    <OpenMenu />
    <ShareButton />
    <ExportMenu />
    <GuideButton />
    <Button
      variant="ghost"
      icon={isDark ? Sun : Moon}
      label="Switch to the {isDark ? 'light' : 'dark'} theme"
      onclick={() => preferences.toggleTheme()}
    />
  </nav>
</header>

<style>
  header {
    flex: none;
    height: calc(var(--bar) + 6px);
    padding: 0 var(--space-2) 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  h1 {
    flex: none;
    font-size: 0.875rem;
    letter-spacing: -0.01em;
  }
  .context,
  nav {
    --gap: 2px;
  }
  nav {
    flex: none;
  }
  .context > :global(button) {
    flex: 0 1 auto;
    min-width: var(--control);
    max-width: 240px;
  }

  /* Where room is short the actions show only their icons, and keep their names. */
  @media (max-width: 1020px) {
    nav :global(button:has(> svg)) {
      gap: 0;
      width: min(var(--control), 38px);
      padding: 0;
      font-size: 0;
    }
    nav :global(button > svg) {
      font-size: var(--text-large);
    }
    nav :global(button > svg ~ svg) {
      display: none;
    }
  }

  /* The workspace's name needs the room more than the logo does. */
  @media (max-width: 480px) {
    header,
    nav {
      --gap: 0;
    }
    header {
      padding-inline: var(--space-1);
    }
    h1 img {
      display: none;
    }
    header nav :global(button:has(> svg)) {
      width: 36px;
    }
  }
</style>
