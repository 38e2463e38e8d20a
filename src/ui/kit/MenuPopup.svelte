<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { MenuEntry, MenuItem } from './types';

  interface Props {
    items: MenuEntry[];
    align: 'start' | 'end';
    anchor: HTMLElement;
    onclose: () => void;
  }

  let { items, align, anchor, onclose }: Props = $props();
  let menu = $state<HTMLElement>();

  /** The button's own click closes the menu; closing here too would open it again. */
  function spareAnchor(event: PointerEvent): void {
    if (event.target instanceof Node && anchor.contains(event.target)) event.preventDefault();
  }

  /** The menu is mounted after the key that opened it, so it cannot tell that the keyboard is in use. */
  function focusFirstItem(event: Event): void {
    event.preventDefault();
    const first = menu?.querySelector<HTMLElement>('.item:not([data-disabled])') ?? menu;
    requestAnimationFrame(() => first?.focus({ preventScroll: true }));
  }

  function close(): void {
    anchor.focus();
    onclose();
  }
</script>

{#snippet menuItem(item: MenuItem)}
  {@const choice = item.checked === undefined ? {} : { role: 'menuitemradio', 'aria-checked': item.checked }}
  <DropdownMenu.Item disabled={item.disabled} onSelect={item.onselect}>
    {#snippet child({ props })}
      <div {...props} {...choice} class="item row" class:danger={item.danger}>
        {#if item.icon}<item.icon />{/if}
        <span class="grow">
          <span class="label truncate">{item.label}</span>
          {#if item.description}<span class="muted small">{item.description}</span>{/if}
        </span>
        {#if item.hint}<span class="muted small">{item.hint}</span>{/if}
        {#if item.checked}<Check />{/if}
      </div>
    {/snippet}
  </DropdownMenu.Item>
{/snippet}

<DropdownMenu.Root open onOpenChange={close}>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      customAnchor={anchor}
      {align}
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
      onOpenAutoFocus={focusFirstItem}
      onInteractOutside={spareAnchor}
      aria-label={anchor.ariaLabel ?? anchor.textContent}
    >
      {#snippet child({ wrapperProps, props })}
        <div {...wrapperProps}>
          <div {...props} role="menu" tabindex="0" class="menu" bind:this={menu}>
            {#each items as entry, index (index)}
              {#if entry === 'separator'}
                <div role="separator"></div>
              {:else if 'heading' in entry}
                <div class="heading section-title" role="presentation">{entry.heading}</div>
              {:else}
                {@render menuItem(entry)}
              {/if}
            {/each}
          </div>
        </div>
      {/snippet}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  .menu {
    z-index: 50;
    min-width: 200px;
    max-width: min(360px, 100vw - 16px);
    max-height: var(--bits-floating-available-height);
    padding: var(--space-1);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    outline: none;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }
  .item {
    min-height: var(--control);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }
  .item[data-highlighted] {
    background: var(--hover);
  }
  .item[data-disabled] {
    opacity: 0.5;
    cursor: default;
  }
  .label {
    display: block;
  }
  .danger {
    color: var(--danger);
  }
  .heading {
    padding: 6px var(--space-2) 2px;
  }
  [role='separator'] {
    margin: var(--space-1) calc(-1 * var(--space-1));
    border-top: 1px solid var(--border);
  }
</style>
