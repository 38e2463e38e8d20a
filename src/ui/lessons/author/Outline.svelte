<!-- A list of lessons or steps, of which one is open and can be moved or removed. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Button from '../../kit/Button.svelte';
  import Menu from '../../kit/Menu.svelte';
  import type { MenuEntry } from '../../kit/types';

  interface Props {
    noun: 'lesson' | 'step';
    heading: string;
    rows: { id: string; title: string; aside: string }[];
    open: number;
    additions: MenuEntry[];
    onopen: (index: number) => void;
    onmove: (to: number) => void;
    onremove: () => void;
  }

  let { noun, heading, rows, open, additions, onopen, onmove, onremove }: Props = $props();
</script>

<div class="outline stack">
  <div class="tools row">
    <h2 class="grow section-title">{heading}</h2>
    <Button
      variant="ghost"
      icon={ArrowUp}
      label="Move this {noun} up"
      disabled={open === 0}
      onclick={() => onmove(open - 1)}
    />
    <Button
      variant="ghost"
      icon={ArrowDown}
      label="Move this {noun} down"
      disabled={open === rows.length - 1}
      onclick={() => onmove(open + 1)}
    />
    <Button
      variant="ghost"
      icon={Trash}
      label="Remove this {noun}"
      disabled={rows.length === 1}
      onclick={onremove}
    />
    <Menu items={additions} icon={Plus} label="Add a {noun}" align="end" />
  </div>
  <ol class="card" aria-label={heading}>
    {#each rows as { id, title, aside }, index (id)}
      <li>
        <button class="row" aria-current={index === open} onclick={() => onopen(index)}>
          <span class="muted small figures">{index + 1}</span>
          <span class="grow truncate">{title || 'Untitled'}</span>
          <span class="aside muted small">{aside}</span>
        </button>
      </li>
    {/each}
  </ol>
</div>

<style>
  .outline,
  .tools {
    --gap: 2px;
  }
  ol {
    padding: 3px;
  }
  li > button {
    width: 100%;
    min-height: var(--control);
    padding-inline: var(--space-2);
    border-radius: var(--radius);
  }
  li > button:hover {
    background: var(--hover);
  }
  li > [aria-current='true'] {
    background: var(--accent-soft);
    font-weight: 500;
  }
  .aside {
    flex: none;
    font-weight: 400;
  }
</style>
