<script lang="ts">
  import { DISPLAY_CAPS } from '../../engine/survey/rank';
  import { analysis, layout, workspace } from '../state';
  import FunctionList from './FunctionList.svelte';

  /** The workspace in which the user asked for every hotspot. */
  let uncappedIn = $state<string>();

  const { ranked, hotspots } = $derived(analysis);
  const severalFiles = $derived(workspace.files.length > 1);
  const cap = $derived(severalFiles ? DISPLAY_CAPS.folder : DISPLAY_CAPS.file);
  const showAll = $derived(uncappedIn === workspace.id);
  const others = $derived(ranked.slice(hotspots.length));
  const lineHeight = $derived(layout.isTouch ? 22 : 18);
  const hotspotLines = $derived(2 + Number(severalFiles || analysis.histories.size > 0));
</script>

<section class="hotspots" class:long={hotspots.length > 4} aria-label="Hotspots">
  <div class="title row">
    <h2 class="section-title">Hotspots</h2>
    <span class="grow muted small figures">{hotspots.length.toLocaleString('en')}</span>
    {#if hotspots.length > cap}
      <button class="text-link small" onclick={() => (uncappedIn = showAll ? undefined : workspace.id)}>
        {showAll ? `Show the top ${cap}` : 'Show all'}
      </button>
    {/if}
  </div>
  {#if hotspots.length > 0}
    <FunctionList
      label="Ranked functions"
      rows={showAll ? hotspots : hotspots.slice(0, cap)}
      rowHeight={hotspotLines * lineHeight + 14}
    />
  {:else if ranked.length > 0}
    <p class="muted small">Every function is within the {workspace.profile.name} profile.</p>
  {:else}
    <p class="muted small">The functions that are hardest to read will be ranked here.</p>
  {/if}
</section>

{#if others.length > 0}
  <section class="others" aria-label="Other functions">
    <div class="title row">
      <h2 class="section-title">Other functions</h2>
      <span class="muted small figures">{others.length.toLocaleString('en')}</span>
    </div>
    <FunctionList label="Unflagged functions" rows={others} rowHeight={layout.isTouch ? 44 : 26} />
  </section>
{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .hotspots {
    flex: 0 1 auto;
    padding-bottom: var(--space-1);
  }
  .long {
    flex: 3 1 0;
    max-height: max-content;
  }
  .others {
    flex: 1 1 0;
    min-height: 96px;
    border-top: 1px solid var(--border);
  }
  .title {
    flex: none;
    height: var(--bar);
    padding-inline: var(--space-3);
  }
  .title button {
    align-self: stretch;
  }
  p {
    padding: 0 var(--space-3) var(--space-3);
  }
</style>
