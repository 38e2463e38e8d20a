<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import { notices, type Notice } from '../state/notices.svelte';
  import Button from './Button.svelte';
  import Prose from './Prose.svelte';

  function act(notice: Notice): void {
    notices.dismiss(notice);
    notice.action?.run();
  }
</script>

<section aria-label="Notices" aria-live="polite" data-toasts>
  {#each notices.shown as notice (notice)}
    <div class="toast row" role={notice.failure ? 'alert' : undefined}>
      {#if notice.failure}<CircleAlert color="var(--danger)" />{/if}
      <p class="grow"><Prose text={notice.text} /></p>
      {#if notice.action}<div class:below={notice.failure}>
          <Button onclick={() => act(notice)}>{notice.action.label}</Button>
        </div>{/if}
      <Button variant="ghost" icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    inset: auto var(--space-2) calc(var(--bar) + var(--space-2));
    z-index: 60;
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    pointer-events: none;
  }
  .toast {
    max-width: min(560px, 100%);
    padding: 6px 6px 6px var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  /* Clear of the tabs at the foot of a narrow screen. */
  @media (max-width: 860px) {
    section {
      bottom: calc(var(--bar) + 36px);
    }
  }
  @media (max-width: 560px) {
    .toast:has(.below) {
      flex-wrap: wrap;
    }
    .below {
      order: 1;
      width: 100%;
      text-align: right;
    }
  }
</style>
