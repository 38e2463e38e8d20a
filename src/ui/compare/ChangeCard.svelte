<!-- Above every panel, once the selected function has been edited. -->
<script lang="ts">
  import FileDiff from '@lucide/svelte/icons/file-diff';
  import Button from '../kit/Button.svelte';
  import ColouredDiff from '../kit/ColouredDiff.svelte';
  import { analysis } from '../state';
  import CheckButton from './CheckButton.svelte';
  import CheckView from './CheckView.svelte';
  import Figures from './Figures.svelte';
  import { openChanges } from './open';
  import { linesOf } from './versions';
  import { yourChange } from './your-change.svelte';

  yourChange.follow();
  const change = $derived(yourChange.current);
  let showsDiff = $state(false);
</script>

{#if change}
  {@const { request } = change}
  {@const texts = { before: request.before.text, after: request.after.text }}
  <section class="card stack" aria-label="Your changes">
    <div class="row">
      <h3 class="grow truncate">
        Your changes{#if change.after.key !== analysis.selected?.key}&nbsp;to <code>
            {change.after.name}
          </code>{/if}
      </h3>
      <button class="text-link small" onclick={openChanges}>Whole file and starting point</button>
    </div>
    <Figures {change} />
    <div class="actions row wrap">
      <CheckButton {request} variant="primary" disabled={!analysis.isFresh} />
      <Button
        variant="ghost"
        icon={FileDiff}
        aria-expanded={showsDiff}
        onclick={() => (showsDiff = !showsDiff)}
      >
        {showsDiff ? 'Hide diff' : 'Show diff'}
      </Button>
    </div>
    <CheckView {request} />
    {#if showsDiff}
      <ColouredDiff
        path={request.after.path}
        {...texts}
        within={linesOf(change, texts)}
        label="Then and now"
        maxHeight="min(420px, 50vh)"
      />
    {/if}
  </section>
{/if}

<style>
  section {
    --gap: 6px;
    padding-block: 10px;
    background: var(--surface-sunken);
  }
  .actions {
    --gap: var(--space-1);
  }
</style>
