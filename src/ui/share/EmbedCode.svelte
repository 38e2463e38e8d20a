<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { embedSnippet } from '../embed/address';
  import Button from '../kit/Button.svelte';
  import { copyText } from '../kit/clipboard';
  import Disclosure from '../kit/Disclosure.svelte';

  let { link }: { link: string } = $props();
  const snippet = $derived(embedSnippet(link));
</script>

<Disclosure title="Embed in a page or slides">
  <div class="row">
    <input
      class="field grow"
      readonly
      aria-label="Embed code"
      value={snippet}
      onfocus={(event) => event.currentTarget.select()}
    />
    <Button icon={Copy} onclick={() => copyText(snippet, 'the embed code')}>Copy HTML</Button>
  </div>
  <p class="muted small">
    A compact view of the same code and panel. It stores nothing in the reader’s browser.
  </p>
</Disclosure>

<style>
  .field {
    font-family: var(--font-code);
  }
</style>
