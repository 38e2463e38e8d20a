<!-- A sketch with the width of the window, before and after side by side. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { Sketch } from '../../../engine/sketches/model';
  import CheckButton from '../../compare/CheckButton.svelte';
  import CheckView from '../../compare/CheckView.svelte';
  import { requestFor } from '../../compare/rewrite';
  import { changes } from '../../state';
  import { Preview } from './preview.svelte';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import Prose from '../../kit/Prose.svelte';
  import Effect from './Effect.svelte';
  import SketchBadges from './SketchBadges.svelte';
  import SketchDiffs from './SketchDiffs.svelte';
  import SketchNotes from './SketchNotes.svelte';

  let { sketch, onclose }: { sketch: Sketch; onclose: () => void } = $props();
  const preview = new Preview(() => sketch);
  const request = $derived(requestFor(preview.files));

  function apply(): void {
    changes.applySketch(sketch);
    onclose();
  }
</script>

<Dialog title={sketch.title} size="large" {onclose}>
  <p><Prose text={sketch.summary} /></p>
  {#if request}<CheckView {request} />{/if}
  <SketchDiffs files={preview.files} />
  {#if preview.isStale}<p role="alert">The code has changed since this sketch was made.</p>{/if}
  <SketchNotes {sketch} {request} />
  {#snippet footer()}
    <div class="about row wrap"><SketchBadges {sketch} /><Effect {...sketch} /></div>
    {#if request}<CheckButton {request} disabled={preview.isStale} />{/if}
    <Button icon={Copy} disabled={preview.isStale} onclick={() => preview.copy()}>Copy</Button>
    <Button variant="primary" disabled={preview.isStale} onclick={apply}>Apply</Button>
  {/snippet}
</Dialog>

<style>
  .about {
    --gap: var(--space-1) var(--space-4);
    flex: 1 1 280px;
  }
</style>
