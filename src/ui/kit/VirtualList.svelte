<!-- Rows of one height, of which only those in view exist. It scrolls within the height that its parent gives it. -->
<script lang="ts" generics="Item">
  import { untrack, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props {
    items: readonly Item[];
    rowHeight: number;
    keyOf: (item: Item) => string;
    label: string;
    /** The index of a row to keep in view. */
    current?: number;
    /** Makes the list a widget such as a tree, whose rows bring their own roles. */
    widget?: HTMLAttributes<HTMLUListElement>;
    /** `isTabStop` is true of one row in view, for lists that are a single stop for the Tab key. */
    row: Snippet<[item: Item, index: number, isTabStop: boolean]>;
  }

  const SPARE_ROWS = 6;

  let { items, rowHeight, keyOf, label, current = -1, widget, row }: Props = $props();
  let scroller = $state<HTMLElement>();
  let scrollTop = $state(0);
  let height = $state(0);

  const shown = $derived(Math.ceil(height / rowHeight) + 2 * SPARE_ROWS);
  const first = $derived(
    Math.max(0, Math.min(Math.floor(scrollTop / rowHeight) - SPARE_ROWS, items.length - shown)),
  );
  const tabStop = $derived(current >= first && current < first + shown ? current : first);
  const currentKey = $derived(items.slice(current, current + 1).map(keyOf)[0]);

  // Only a new current row scrolls the list, not one that sinks as results stream in above it.
  $effect(() => {
    if (!scroller || currentKey === undefined) return;
    const wantedTop = untrack(() => current * rowHeight);
    const lowest = wantedTop + rowHeight - scroller.clientHeight;
    scrollTop = scroller.scrollTop = Math.min(wantedTop, Math.max(scroller.scrollTop, lowest));
  });
</script>

<div
  class="scroller"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
>
  <ul
    {...widget}
    aria-label={label}
    style:height="{items.length * rowHeight}px"
    style:padding-top="{first * rowHeight}px"
  >
    {#each items.slice(first, first + shown) as item, offset (keyOf(item))}
      {@const place = { 'aria-setsize': items.length, 'aria-posinset': first + offset + 1 }}
      <li style:height="{rowHeight}px" {...widget ? { role: 'none' } : place}>
        {@render row(item, first + offset, first + offset === tabStop)}
      </li>
    {/each}
  </ul>
</div>

<style>
  .scroller {
    flex: 1 1 auto;
    min-height: 0;
    max-height: 100%;
    overflow: hidden auto;
    overflow-anchor: none;
  }
</style>
