<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { Finding, GlobalMap } from '../../../engine/findings/model';
  import { copyText } from '../../kit/clipboard';
  import { dismiss, review } from './review.svelte';
  import Button from '../../kit/Button.svelte';
  import CodeBlock from '../../kit/CodeBlock.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Prose from '../../kit/Prose.svelte';
  import Draft from './Draft.svelte';
  import PlaceLink from './PlaceLink.svelte';
  import RejectionPlan from './RejectionPlan.svelte';
  import Where from './Where.svelte';

  let { finding, map }: { finding: Finding; map?: GlobalMap } = $props();
  const { text, path, lines, code, draft, related = [] } = $derived(finding);

  const MOST_RELATED = 6;
  /** One function has few findings, so there is room to show each in full. */
  const startsOpen = review.scope === 'function';

  /** The button goes with its finding, so the focus moves to the panel first. */
  function hide(event: { currentTarget: Element }): void {
    event.currentTarget.closest<HTMLElement>('[role=tabpanel]')?.focus({ preventScroll: true });
    dismiss(finding);
  }
</script>

<li class="stack">
  <p><Prose {text} /></p>
  <div class="row">
    <p class="grow">
      <Where {path} {lines} />
      {#if !map && related.length > 0}
        <span class="related small">
          <span class="muted">· also</span>
          {#each related.slice(0, MOST_RELATED) as place, index (index)}<PlaceLink {place} />{/each}
        </span>
      {/if}
    </p>
    <button class="dismiss muted small" onclick={hide}>Dismiss</button>
  </div>
  {#if map}<Disclosure title="Map and plan" open={startsOpen}><RejectionPlan {map} /></Disclosure>{/if}
  {#if code}
    <Disclosure title="Draft of the type" open={startsOpen}>
      <CodeBlock {code} label="Draft of the type" />
      <div><Button variant="ghost" icon={Copy} onclick={() => copyText(code, 'the draft')}>Copy</Button></div>
    </Disclosure>
  {/if}
  {#if draft}<Disclosure title="Draft of the change"><Draft request={draft} /></Disclosure>{/if}
</li>

<style>
  li {
    --gap: 2px;
  }
  .row {
    align-items: baseline;
  }
  .related > :global(button) {
    margin-right: var(--space-2);
  }
  .dismiss {
    flex: none;
    min-height: calc(var(--control) - 4px);
  }
  .dismiss:hover {
    color: var(--text);
    text-decoration: underline;
  }
</style>
