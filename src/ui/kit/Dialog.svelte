<!-- Open for as long as it is mounted. Show one with `dialogs.open`, which keeps it out of the first download. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    description?: string;
    size?: 'small' | 'medium' | 'large';
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  let { title, description, size = 'medium', onclose, children, footer }: Props = $props();

  function spareToasts(event: PointerEvent): void {
    if (event.target instanceof Element && event.target.closest('[data-toasts]')) event.preventDefault();
  }
</script>

<Dialog.Root open onOpenChange={onclose}>
  <Dialog.Portal>
    <Dialog.Overlay>
      {#snippet child({ props })}<div {...props} class="overlay"></div>{/snippet}
    </Dialog.Overlay>
    <Dialog.Content onInteractOutside={spareToasts} preventScroll={false}>
      {#snippet child({ props })}
        <div {...props} class="dialog {size}-dialog">
          <div class="heading">
            <Dialog.Title level={2} class="dialog-title">{title}</Dialog.Title>
            {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
          </div>
          <div class="body stack">{@render children()}</div>
          {#if footer}<div class="footer row wrap">{@render footer()}</div>{/if}
          <div class="close"><Button variant="ghost" icon={X} label="Close" onclick={onclose} /></div>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .overlay {
    position: fixed;
    inset: 0;
    z-index: 40;
    background: light-dark(#14162059, #000000a6);
  }
  .dialog {
    --margin: min(8dvh, 72px);
    position: fixed;
    inset: var(--margin) 0 auto;
    z-index: 41;
    display: flex;
    flex-direction: column;
    width: min(var(--width), 100vw - 16px);
    max-height: calc(100dvh - 2 * var(--margin));
    margin: auto;
    border: 1px solid var(--border);
    border-radius: 12px;
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .small-dialog {
    --width: 440px;
  }
  .medium-dialog {
    --width: 680px;
  }
  .large-dialog {
    --width: min(1600px, 96vw);
    --margin: 4dvh;
  }
  .heading {
    padding: var(--space-4) 56px var(--space-2) 20px;
    overflow-wrap: anywhere;
  }
  .heading :global(.dialog-title) {
    font-size: var(--text-large);
    font-weight: 600;
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
  .body {
    --gap: var(--space-3);
    min-height: 0;
    padding: var(--space-1) 20px 20px;
    overflow: auto;
  }
  .footer {
    justify-content: flex-end;
    padding: var(--space-3) 20px;
    border-top: 1px solid var(--border);
  }
  @media (max-width: 560px) {
    .dialog {
      --margin: var(--space-2);
    }
    .heading {
      padding-left: var(--space-3);
    }
    .body,
    .footer {
      padding-inline: var(--space-3);
    }
    .close {
      top: 6px;
      right: 6px;
    }
  }
</style>
