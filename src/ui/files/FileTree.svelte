<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { isEdited } from '../../workspace/starting-text';
  import { openChangedFiles } from '../export/open-changed';
  import VirtualList from '../kit/VirtualList.svelte';
  import { editor, layout, notices, workspace } from '../state';
  import { removeFile, takeIn } from './file-actions';
  import FileRow from './FileRow.svelte';
  import { asideRows, folderTree, navigate, sameListing, treeRows, type ListedFile, type Row } from './rows';

  /** Up to this many files, folders start open and there is no filter. */
  const FEW_FILES = 20;

  const uid = $props.id();
  const toggled = new SvelteMap<string, boolean>();
  let filter = $state('');
  let cursorId = $state<string>();
  let lastListed: readonly ListedFile[] = [];

  const listed = $derived(
    (lastListed = sameListing(lastListed, workspace.files) ? lastListed : workspace.files),
  );
  const skipped = $derived(workspace.current.skipped);
  const changed = $derived(workspace.files.filter(isEdited).map(({ path }) => `path:${path}`));
  const query = $derived(filter.trim().toLowerCase());
  const matches = ({ path }: { path: string }): boolean => path.toLowerCase().includes(query);
  const found = $derived(listed.filter(matches));
  const tree = $derived(folderTree(found.filter(({ excluded }) => !excluded).map(({ path }) => path)));
  const rows = $derived([
    ...treeRows(tree, (id) => toggled.get(query + id) ?? (query !== '' || listed.length <= FEW_FILES)),
    ...asideRows(found, skipped.filter(matches), (id) => toggled.get(query + id) ?? query !== ''),
  ]);
  const cursor = $derived(
    Math.max(
      0,
      rows.findIndex(({ id }) => id === cursorId),
    ),
  );

  $effect(() => {
    const { path = '' } = workspace;
    untrack(() => reveal(path));
  });

  function reveal(path: string): void {
    for (const { index } of path.matchAll(/\//g)) toggled.set(`path:${path.slice(0, index + 1)}`, true);
    cursorId = `path:${path}`;
  }

  /** A closed folder stands for the files in it. */
  function isChanged(row: Row): boolean {
    return row.kind === 'folder'
      ? !row.open && changed.some((id) => id.startsWith(row.id))
      : changed.includes(row.id);
  }

  function activate(row: Row): void {
    cursorId = row.id;
    if ('open' in row) toggled.set(query + row.id, !row.open);
    else if (row.kind === 'file') editor.openFile(row.path);
    else notices.show(`${row.path} was skipped. ${row.reason}`);
  }

  function include(row: Row): void {
    if (!('exclusion' in row) || !row.exclusion) return;
    takeIn((file) =>
      row.kind === 'file' ? file.path === row.path : file.excluded === row.exclusion && matches(file),
    );
  }

  function remove(row: Row): void {
    if (row.kind !== 'file') return;
    const index = rows.indexOf(row);
    cursorId = (rows[index + 1] ?? rows[index - 1])?.id;
    removeFile(row.path);
  }

  const ACTIONS = new Map([
    ['Enter', activate],
    [' ', activate],
    ['Insert', include],
    ['+', include],
    ['Delete', remove],
  ]);

  function onclick({ target }: MouseEvent): void {
    const item = target instanceof Element ? target.closest<HTMLElement>('[data-index]') : null;
    const row = rows[Number(item?.dataset.index)];
    if (row) activate(row);
  }

  function onkeydown(event: KeyboardEvent): void {
    const row = rows[cursor];
    const move = navigate(rows, cursor, event.key);
    const action = move === 'toggle' ? activate : ACTIONS.get(event.key);
    if (!row || event.ctrlKey || event.metaKey || event.altKey || (move === undefined && !action)) return;
    event.preventDefault();
    if (typeof move === 'number') cursorId = rows[move]?.id;
    action?.(row);
  }
</script>

<section aria-label="Files">
  <div class="title row">
    <h2 class="section-title">Files</h2>
    <span class="muted small figures">{listed.length.toLocaleString('en')}</span>
    {#if changed.length > 0}
      <button class="changed text-link small" onclick={openChangedFiles}>{changed.length} changed</button>
    {/if}
    {#if listed.length > FEW_FILES || filter}
      <input
        class="field grow"
        type="search"
        aria-label="Filter files"
        placeholder="Filter"
        bind:value={filter}
      />
    {/if}
  </div>
  {#if rows.length === 0}
    <p class="muted small">No file’s path has “{filter}” in it.</p>
  {:else}
    <VirtualList
      items={rows}
      rowHeight={layout.isTouch ? 44 : 24}
      label="Files"
      current={cursor}
      keyOf={({ id }) => id}
      widget={{ role: 'tree', tabindex: 0, 'aria-activedescendant': `${uid}-${cursor}`, onkeydown, onclick }}
    >
      {#snippet row(item, index)}
        <div
          id="{uid}-{index}"
          class:cursor={index === cursor}
          role="treeitem"
          aria-level={item.depth + 1}
          aria-expanded={'open' in item ? item.open : undefined}
          aria-selected={item.kind === 'file' && item.path === workspace.path}
          data-index={index}
        >
          <FileRow
            row={item}
            isChanged={isChanged(item)}
            oninclude={() => include(item)}
            onremove={() => remove(item)}
          />
        </div>
      {/snippet}
    </VirtualList>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    max-height: 32%;
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--border);
  }
  .title {
    flex: none;
    height: var(--bar);
    padding-inline: var(--space-3) var(--space-2);
  }
  .changed {
    flex: none;
    align-self: stretch;
    margin-left: auto;
  }
  input {
    min-height: calc(var(--control) - 4px);
    padding-block: 0;
  }
  p {
    padding: 0 var(--space-3) var(--space-2);
    overflow-wrap: anywhere;
  }
  section :global([role='tree']) {
    outline: none;
  }
  [role='treeitem'] {
    height: 100%;
    margin-inline: var(--space-1);
    padding-inline: 6px var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
    user-select: none;
  }
  [role='treeitem']:hover {
    --actions: flex;
    background: var(--hover);
  }
  [role='treeitem'][aria-selected='true'] {
    background: var(--surface-raised);
    box-shadow: inset 0 0 0 1px var(--border-strong);
  }
  :global([role='tree']:focus-visible) .cursor {
    --actions: flex;
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  @media (hover: none) {
    [role='treeitem'] {
      --actions: flex;
    }
  }
</style>
