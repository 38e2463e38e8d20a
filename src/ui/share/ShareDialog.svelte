<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { counted } from '../../engine/text/prose';
  import { SAFE_LINK_LENGTH } from '../../workspace/links/link';
  import { hasLeftItsStart } from '../../workspace/starting-text';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { notices, workspace } from '../state';
  import { exportWorkspace } from '../workspaces/export';
  import EmbedCode from './EmbedCode.svelte';
  import { narrowerOffers, workspaceOffer, type Offer } from './offers';

  let { onclose }: { onclose: () => void } = $props();
  let offers = $state.raw<Offer[]>([]);
  let choice = $state(0);
  let copied = $state<string>();
  let field = $state<HTMLInputElement>();

  const { url, refusal } = $derived<Partial<Offer>>(offers[choice] ?? {});
  const isLong = (link = ''): boolean => link.length > SAFE_LINK_LENGTH;
  const hasLeftOut = workspace.files.some(({ excluded }) => excluded);

  let withStart = $state(false);

  async function makeOffers(wanted: boolean): Promise<void> {
    // The link in view must never hold more than the box says.
    offers = [];
    const whole = await workspaceOffer(wanted);
    if (wanted === withStart) offers = [whole];
    const narrower = await narrowerOffers(wanted);
    if (wanted === withStart) [offers, choice] = [[whole, ...narrower], Math.min(choice, narrower.length)];
  }

  $effect(() => {
    const wanted = withStart;
    untrack(() => makeOffers(wanted));
  });

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url ?? '');
      copied = url;
    } catch {
      field?.focus();
      notices.show('The browser did not allow copying. The link is selected: copy it yourself.');
    }
  }
</script>

<Dialog
  title="Share"
  description="The link contains the code itself, with your verdicts, notes and answers. Anyone who has the link can read them. Nothing is uploaded."
  {onclose}
>
  {#if workspace.current.withoutDotFiles}
    <Callout tone="warning" icon={TriangleAlert}>
      This folder came without dot-files, as folders always do in Safari. No .gitignore was read, so files
      that git ignores are in the link too. Remove any that hold secrets before you share it.
    </Callout>
  {/if}
  {#if url}
    <div class="row">
      <input
        bind:this={field}
        class="field grow"
        readonly
        aria-label="Share link"
        value={url}
        onfocus={(event) => event.currentTarget.select()}
      />
      <Button variant="primary" icon={copied === url ? Check : Copy} onclick={copy}>
        <span aria-live="polite">{copied === url ? 'Copied' : 'Copy link'}</span>
      </Button>
    </div>
  {:else if !refusal}
    <p class="muted" role="status">Making the link…</p>
  {/if}
  {#if refusal || isLong(url)}
    <Callout tone="warning" icon={TriangleAlert}>
      {refusal ?? `Chat tools may cut a link of over ${counted(SAFE_LINK_LENGTH, 'character')}.`}
      Share less, or send the workspace file.
    </Callout>
  {/if}
  {#if offers.length > 1}
    <div role="radiogroup" aria-label="What to share">
      {#each offers as offer, index (offer.label)}
        <label class="row">
          <input type="radio" name="share-scope" value={index} bind:group={choice} />
          <span class="what row wrap grow">
            <strong>{offer.label}</strong>
            <span class="muted truncate">{offer.subject}</span>
          </span>
          <span class="size small figures" class:long={!offer.url || isLong(offer.url)}>
            {offer.url ? counted(offer.url.length, 'character') : 'Too large'}
          </span>
        </label>
      {/each}
    </div>
  {/if}
  {#if workspace.files.some(hasLeftItsStart)}
    <label class="row">
      <input type="checkbox" bind:checked={withStart} />
      <span class="what row wrap grow">
        <strong>Include the starting point</strong>
        <span class="muted">They can check your changes, and read what you deleted.</span>
      </span>
    </label>
  {/if}
  {#if hasLeftOut}
    <p class="muted small">Files left out of the scan are not in the link. They are in the workspace file.</p>
  {/if}
  {#if url}<EmbedCode link={url} />{/if}
  {#snippet footer()}
    <Button icon={Download} onclick={() => exportWorkspace(workspace.current)}>
      Download workspace file
    </Button>
  {/snippet}
</Dialog>

<style>
  .field {
    font-family: var(--font-code);
  }
  label {
    min-height: calc(var(--control) + 4px);
    padding-inline: var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:is(:hover, :has(:checked)) {
    background: var(--hover);
  }
  label input {
    margin: 0;
  }
  .what {
    --gap: 0 var(--space-2);
    padding-block: var(--space-1);
  }
  strong {
    font-weight: 500;
  }
  .size {
    flex: none;
    color: var(--text-muted);
  }
  .long {
    color: var(--warning);
  }
</style>
