<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './types';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'ghost' | 'danger';
    icon?: Icon;
    /** Names a button that shows only its icon. */
    label?: string;
    element?: HTMLButtonElement;
  }

  let { variant = 'default', icon: Glyph, label, element = $bindable(), children, ...rest }: Props = $props();
</script>

<button
  bind:this={element}
  type="button"
  aria-label={label}
  title={label}
  {...rest}
  class={['button', variant, { square: !children }, rest.class]}
>
  {#if Glyph}<Glyph />{/if}
  {@render children?.()}
</button>

<style>
  .button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    max-width: 100%;
    height: var(--control);
    padding: 0 10px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }
  .square {
    width: var(--control);
    padding: 0;
  }
  .default,
  .danger {
    border-color: var(--border-strong);
    background: var(--surface-raised);
  }
  .danger {
    color: var(--danger);
  }
  .ghost {
    padding-inline: var(--space-2);
    color: var(--text-muted);
  }
  .ghost.square {
    padding: 0;
  }
  .button:not(.primary):is(:hover:enabled, [aria-expanded='true'], [aria-pressed='true']) {
    background: var(--hover);
  }
  .ghost:is(:hover:enabled, [aria-expanded='true'], [aria-pressed='true']) {
    color: var(--text);
  }
  .primary {
    background: var(--accent-solid);
    color: var(--on-accent);
    outline-offset: 1px;
  }
  .primary:hover:enabled {
    background: color-mix(in srgb, var(--accent-solid) 88%, black);
  }
  .button:disabled {
    opacity: 0.5;
    cursor: default;
  }
</style>
