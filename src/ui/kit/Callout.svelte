<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types';

  interface Props {
    tone?: Tone;
    icon?: Icon;
    title?: string;
    children: Snippet;
  }

  let { tone = 'accent', icon: Glyph, title, children }: Props = $props();
</script>

<div class="callout" data-tone={tone}>
  {#if Glyph}<span class="glyph"><Glyph /></span>{/if}
  <div class="grow">
    {#if title}<strong>{title}</strong>{/if}
    {@render children()}
  </div>
</div>

<style>
  .callout {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) 10px;
    border-radius: var(--radius);
    background: var(--tone-soft);
    overflow-wrap: anywhere;
  }
  .glyph {
    display: flex;
    align-items: center;
    height: 1.5em;
    color: var(--tone);
  }
  strong {
    display: block;
    color: var(--tone);
    font-weight: 600;
  }
</style>
