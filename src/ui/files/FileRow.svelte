<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import File from '@lucide/svelte/icons/file';
  import FileX from '@lucide/svelte/icons/file-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import { counted } from '../../engine/text/prose';
  import { analysis } from '../state';
  import type { Row } from './rows';

  interface Props {
    row: Row;
    isChanged: boolean;
    oninclude: () => void;
    onremove: () => void;
  }

  /** The buttons are for the pointer: the tree itself has a key for each. */
  let { row, isChanged, oninclude, onremove }: Props = $props();

  const survey = $derived(row.kind === 'file' ? analysis.surveys.get(row.path) : undefined);
  const hotspots = $derived(survey?.functions.filter(({ hotspot }) => hotspot).length ?? 0);
  const isLeftOut = $derived('exclusion' in row && row.exclusion !== undefined);
  const cause = $derived(row.kind === 'skipped' ? row.reason : survey?.failure);

  const alone = (action: () => void) => (event: Event) => {
    event.stopPropagation();
    action();
  };
</script>

<span
  class="row line"
  class:muted={isLeftOut || row.kind === 'group' || row.kind === 'skipped'}
  style:padding-left="{Math.min(row.depth, 8) * 10}px"
  title={'path' in row ? [row.path, cause].filter(Boolean).join('\n') : row.name}
>
  <span class="glyph muted">
    {#if 'open' in row}
      {#if row.open}<ChevronDown />{:else}<ChevronRight />{/if}
    {:else if row.kind === 'skipped'}
      <FileX />
    {:else if cause}
      <TriangleAlert color="var(--warning)" />
    {:else}
      <File />
    {/if}
  </span>
  <span class="truncate" class:keep-end={row.kind === 'folder'}><bdi>{row.name}</bdi></span>
  {#if isChanged}<span class="changed" role="img" aria-label="changed" title="Changed"></span>{/if}
  <span class="cause truncate small muted">{cause}</span>
  {#if isLeftOut}
    <button
      type="button"
      class="action text-link small"
      tabindex="-1"
      title="Analyse (Insert or +)"
      onclick={alone(oninclude)}
    >
      Include
    </button>
  {/if}
  {#if row.kind === 'group'}
    <span class="small figures">{row.count.toLocaleString('en')}</span>
  {:else if hotspots > 0}
    <span class="count small figures" role="img" aria-label={counted(hotspots, 'hotspot')}>{hotspots}</span>
  {/if}
  {#if row.kind === 'file'}
    <button
      type="button"
      class="action muted"
      tabindex="-1"
      aria-label="Remove"
      title="Remove (Delete)"
      onclick={alone(onremove)}
    >
      <X />
    </button>
  {/if}
</span>

<style>
  .line {
    --gap: 5px;
    height: 100%;
  }
  .glyph {
    display: flex;
    font-size: 0.9em;
  }
  .changed {
    flex: none;
    border: 4px solid var(--accent);
    border-radius: 50%;
  }
  .cause {
    flex: 1 1 0;
  }
  .count {
    color: var(--text-muted);
    font-weight: 600;
  }
  .action {
    display: var(--actions, none);
    flex: none;
    align-items: center;
    align-self: stretch;
    justify-content: center;
    min-width: calc(var(--control) - 6px);
  }
</style>
