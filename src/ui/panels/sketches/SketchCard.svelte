<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import Copy from '@lucide/svelte/icons/copy';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import type { Sketch } from '../../../engine/sketches/model';
  import type { FunctionId } from '../../../engine/text/source';
  import type { LineRange } from '../../../engine/text/span';
  import { changes, explanation } from '../../state';
  import CheckButton from '../../compare/CheckButton.svelte';
  import CheckView from '../../compare/CheckView.svelte';
  import { requestFor } from '../../compare/rewrite';
  import { isHiddenBy } from '../checklist/held-back';
  import { compareSketch } from './open';
  import { Preview } from './preview.svelte';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Button from '../../kit/Button.svelte';
  import Prose from '../../kit/Prose.svelte';
  import HeldBack from '../checklist/HeldBack.svelte';
  import Effect from './Effect.svelte';
  import SketchBadges from './SketchBadges.svelte';
  import SketchChoices from './SketchChoices.svelte';
  import SketchDiffs from './SketchDiffs.svelte';
  import SketchNotes from './SketchNotes.svelte';

  interface Props {
    sketch: Sketch;
    /** The function that it rewrites. With it, the user can choose among cuts and rename helpers. */
    id?: FunctionId;
    /** The user's own cut, if the sketch was made for one. */
    lines?: LineRange;
    /** Whose checklist stands before it, if not the selected function's. */
    owner?: FunctionDetail;
  }

  let { sketch: offered, id, lines, owner: given }: Props = $props();

  /** The sketch on offer, until the user's choices make another. */
  let sketch = $derived(offered);
  let hasPendingChoice = $state(false);
  const preview = new Preview(() => sketch);
  const request = $derived(requestFor(preview.files, id?.key));
  const owner = $derived(given ?? explanation.detail);

  /** The card goes with the problem that it solved, so the focus moves to the panel first. */
  function apply(event: { currentTarget: Element }): void {
    const panel = event.currentTarget.closest<HTMLElement>('[role=tabpanel]');
    if (changes.applySketch(sketch)) panel?.focus({ preventScroll: true });
  }
</script>

<article class="card stack" aria-label={sketch.title}>
  <div class="row wrap">
    <h3><GuideLink topic={sketch.technique}>{sketch.title}</GuideLink></h3>
    <SketchBadges {sketch} />
  </div>
  <p><Prose text={sketch.summary} /></p>
  <Effect {...sketch} />
  {#if owner && isHiddenBy(owner, sketch)}<HeldBack {owner} />{:else}
    {#if id && (offered.helpers.length > 0 || offered.cuts)}
      {#key offered}
        <SketchChoices
          {id}
          {offered}
          {lines}
          bind:isPending={hasPendingChoice}
          onchosen={(next) => (sketch = next)}
        />
      {/key}
    {/if}
    <div class="actions row wrap">
      <Button
        variant={sketch.exact ? 'primary' : 'default'}
        disabled={preview.isStale || hasPendingChoice}
        onclick={apply}
      >
        Apply
      </Button>
      <Button
        variant="ghost"
        icon={Columns}
        disabled={preview.isStale}
        onclick={() => compareSketch(sketch, owner)}
      >
        Compare
      </Button>
      <Button variant="ghost" icon={Copy} disabled={preview.isStale} onclick={() => preview.copy()}>
        Copy
      </Button>
      {#if request}<CheckButton {request} variant="ghost" disabled={preview.isStale} />{/if}
    </div>
    {#if request}<CheckView {request} />{/if}
    <SketchDiffs files={preview.files} maxHeight="min(420px, 42vh)" />
    <SketchNotes {sketch} {request} />
  {/if}
</article>

<style>
  article {
    --gap: 10px;
    overflow-wrap: anywhere;
  }
  /* The diff takes the card's whole width. */
  article > :global(.diff) {
    margin-inline: calc(-1 * var(--space-3));
    border-inline: 0;
    border-radius: 0;
  }
  h3 {
    flex: 1 1 auto;
  }
  .actions {
    --gap: var(--space-1);
  }
</style>
