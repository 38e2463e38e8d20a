<!-- A button with a menu. The menu's own code is fetched when the button is first reached. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import Lazy from './Lazy.svelte';
  import type { MenuEntry } from './types';

  interface Props extends ComponentProps<typeof Button> {
    items: MenuEntry[];
    align?: 'start' | 'end';
    chevron?: boolean;
  }

  let { items, align = 'start', chevron = false, children, ...rest }: Props = $props();
  let anchor = $state<HTMLButtonElement>();
  let open = $state(false);

  const load = () => import('./MenuPopup.svelte');

  function openOnArrow(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    open = true;
  }
</script>

{#snippet face()}
  <span class="truncate">{@render children?.()}</span>
  {#if chevron}<ChevronDown />{/if}
{/snippet}

<Button
  variant="ghost"
  {...rest}
  bind:element={anchor}
  aria-haspopup="menu"
  aria-expanded={open}
  onclick={() => (open = !open)}
  onkeydown={openOnArrow}
  children={children && face}
/>
{#if open && anchor}
  <Lazy {load} props={{ items, align, anchor, onclose: () => (open = false) }} />
{/if}
