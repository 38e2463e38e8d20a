<script lang="ts">
  import type { Snippet } from 'svelte';
  import { tip } from '../state/tip.svelte';
  import type { Icon, Tone } from './types';

  interface Props {
    tone?: Tone;
    icon?: Icon;
    /** What it means. It says so when pointed at or pressed. */
    title?: string;
    /** It stands in something that takes the press itself. */
    isInControl?: boolean;
    children: Snippet;
  }

  let { tone = 'neutral', icon: Glyph, title, isInControl, children }: Props = $props();

  /** A verdict's badge must not share its name with the button that chooses that verdict. */
  function named(badge: HTMLElement): void {
    void title;
    badge.ariaLabel = `What “${badge.textContent.trim()}” means`;
  }

  function explain({ currentTarget: badge }: { currentTarget: HTMLElement }): void {
    tip.show(badge.getBoundingClientRect(), { title: badge.innerText.trim(), paragraphs: [title ?? ''] });
  }
</script>

{#if title && !isInControl}
  <button type="button" class="badge" data-tone={tone} {title} onclick={explain} {@attach named}>
    {#if Glyph}<Glyph />{/if}{@render children()}
  </button>
{:else}
  <span class="badge" data-tone={tone} {title}>
    {#if Glyph}<Glyph />{/if}{@render children()}
  </span>
{/if}

<style>
  .badge {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    padding: 1px 6px;
    border-radius: 5px;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: calc(var(--text-small) - 1px);
    font-weight: 600;
    white-space: nowrap;
  }
  button {
    cursor: help;
  }
</style>
