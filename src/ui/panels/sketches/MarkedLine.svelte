<script lang="ts">
  import Prose from '../../kit/Prose.svelte';
  import type { Icon, Tone } from '../../kit/types';

  /** `mark` says in words what the icon shows. */
  let { icon: Glyph, tone, mark, text }: { icon: Icon; tone: Tone; mark: string; text: string } = $props();
</script>

<li data-tone={tone}>
  <span class="mark" role="img" aria-label={mark}><Glyph /></span>
  <span class="grow"><Prose {text} /></span>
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
