<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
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
  /** On a phone, the actions that are used least wait in a second row. */
  let showsAll = $state(false);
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
  <nav class="row" class:all={showsAll} aria-label="Actions">
    <span class="lesser"><ExamplesMenu /></span>
    <LessonsButton />
    <span class="lesser"><OpenMenu /></span>
    <ShareButton />
    <Button
      variant="ghost"
      class="more"
      icon={Ellipsis}
      label="More actions"
      aria-expanded={showsAll}
      onclick={() => (showsAll = !showsAll)}
    />
    <span class="lesser"><ExportMenu /></span>
    <span class="lesser"><GuideButton /></span>
    <span class="lesser">
      <Button
        variant="ghost"
        icon={isDark ? Sun : Moon}
        label="Switch to the {isDark ? 'light' : 'dark'} theme"
        onclick={() => preferences.toggleTheme()}
      />
    </span>
  </nav>
</header>

<style>
  header {
    flex: none;
    min-height: calc(var(--bar) + 6px);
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
  .lesser {
    display: flex;
  }
  nav :global(.button.more) {
    display: none;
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

  @media (max-width: 560px) {
    header {
      --gap: 0;
      flex-wrap: wrap;
      padding-right: var(--space-1);
    }
    .context {
      height: calc(var(--bar) + 5px);
    }
    nav {
      display: contents;
    }
    nav :global(.button.more) {
      display: flex;
    }
    nav:not(.all) .lesser {
      display: none;
    }
    .all::before {
      content: '';
      order: 1;
      width: 100%;
    }
    .lesser {
      flex: auto;
      justify-content: center;
      order: 1;
    }
    .all .lesser :global(button:has(> svg):not(.square)) {
      gap: var(--space-1);
      width: auto;
      font-size: var(--text-small);
    }
    .lesser :global(button:not(.square) > svg) {
      display: none;
    }
  }
</style>
