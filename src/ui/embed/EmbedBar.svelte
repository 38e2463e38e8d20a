<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
  import { untrack } from 'svelte';
  import { openTwoVersions } from '../compare/open';
  import Button from '../kit/Button.svelte';
  import Menu from '../kit/Menu.svelte';
  import { VERDICTS } from '../kit/verdicts';
  import { workspaceOffer } from '../share/offers';
  import { analysis, editor, workspace } from '../state';

  const MOST_FUNCTIONS = 25;
  /** Milliseconds of quiet before the link is made again. */
  const LINK_PAUSE = 200;

  let link = $state(location.pathname + location.hash);
  const hasSelection = $derived(analysis.selected !== undefined);

  const items = $derived(
    analysis.ranked.slice(0, MOST_FUNCTIONS).map(({ path, summary }) => {
      const verdict = summary.hotspot ? analysis.verdictOf(path, summary) : undefined;
      return {
        label: summary.qualifiedName,
        description: workspace.files.length > 1 ? path : undefined,
        hint: verdict && VERDICTS[verdict].label,
        checked: path === workspace.path && summary.key === analysis.selected?.key,
        onselect: () => editor.goTo(path, summary),
      };
    }),
  );

  function revealSelection(): void {
    if (workspace.path && analysis.selected) editor.goTo(workspace.path, analysis.selected);
  }

  let hasRevealed = false;
  $effect(() => {
    if (!hasSelection || hasRevealed) return;
    hasRevealed = true;
    untrack(revealSelection);
  });

  // Nothing is stored here, so the link is the only way for the reader's edits to leave.
  $effect(() => {
    void workspace.current;
    const timer = setTimeout(async () => (link = (await workspaceOffer(true)).url ?? link), LINK_PAUSE);
    return () => clearTimeout(timer);
  });
</script>

<header class="row">
  <img src="./favicon.svg" alt="" width="16" height="16" />
  <h1 class="truncate">{workspace.current.name}</h1>
  {#if items.length > 1}<Menu {items} chevron>Functions</Menu>{/if}
  <Button variant="ghost" icon={GitCompare} label="Two versions" onclick={() => openTwoVersions()} />
  <a class="row small" href={link} target="_blank" rel="noopener" aria-label="Open in Untangle">
    <span>Open in Untangle</span>
    <ExternalLink />
  </a>
</header>

<style>
  header {
    flex: none;
    height: var(--bar);
    padding-inline: var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  a {
    --gap: var(--space-1);
    flex: none;
    align-self: stretch;
    margin-left: auto;
    font-weight: 500;
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
  @media (max-width: 480px) {
    a {
      justify-content: end;
      min-width: var(--control);
    }
    span {
      display: none;
    }
  }
</style>
