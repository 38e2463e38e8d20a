<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types';

  interface Props {
    tone?: Tone;
    icon?: Icon;
    title?: string;
    children: Snippet;
  }

  let { tone = 'neutral', icon: Glyph, title, children }: Props = $props();
</script>

<span class="badge" data-tone={tone} {title}>
  {#if Glyph}<Glyph />{/if}{@render children()}
</span>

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
</style>
