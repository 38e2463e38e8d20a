<script lang="ts">
  import Prose from './Prose.svelte';
  import type { Icon, Tone } from './types';

  interface Props {
    icon: Icon;
    tone: Tone;
    /** Says in words what the icon shows. */
    mark: string;
    text: string;
    aside?: string;
  }

  let { icon: Glyph, tone, mark, text, aside }: Props = $props();
</script>

<li data-tone={tone}>
  <span class="mark" role="img" aria-label={mark}><Glyph /></span>
  <span class="grow">
    <Prose {text} />
    {#if aside}<span class="muted"><Prose text={aside} /></span>{/if}
  </span>
</li>

<style>
  li {
    display: flex;
    gap: 6px;
  }
  .mark {
    display: flex;
    align-items: center;
    height: 1.5em;
    color: var(--tone);
  }
</style>
