<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { counted } from '../../engine/text/prose';
  import { SAFE_LINK_LENGTH, writeLink } from '../../workspace/links/link';
  import type { Contents } from '../../workspace/storage/schema';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import { causeOf } from '../kit/cause';
  import { copyText } from '../kit/clipboard';

  let { contents, label }: { contents: Contents; label: string } = $props();
</script>

{#snippet warning(text: string)}
  <Callout tone="warning" icon={TriangleAlert}>{text} Send the file instead.</Callout>
{/snippet}

{#await writeLink(contents)}
  <p class="waiting row muted">Making the link…</p>
{:then hash}
  {@const url = location.origin + location.pathname + hash}
  <div class="row">
    <input
      class="field grow"
      readonly
      aria-label={label}
      value={url}
      onfocus={(event) => event.currentTarget.select()}
    />
    <Button variant="primary" icon={Copy} onclick={() => copyText(url, 'the link')}>Copy link</Button>
  </div>
  {#if url.length > SAFE_LINK_LENGTH}
    {@render warning(`Chat tools may cut a link of over ${counted(SAFE_LINK_LENGTH, 'character')}.`)}
  {/if}
{:catch error}
  {@render warning(causeOf(error))}
{/await}

<style>
  .field {
    font-family: var(--font-code);
  }
  .waiting {
    height: var(--control);
  }
</style>
