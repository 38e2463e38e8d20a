<!-- The selected function as a diagram, with the ways to look at it. -->
<script lang="ts">
  import List from '@lucide/svelte/icons/list';
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Play from '@lucide/svelte/icons/play';
  import type { Assessment } from '../../engine/survey/model';
  import { witnessed } from '../compare/witnessed.svelte';
  import Button from '../kit/Button.svelte';
  import { dialogs, explanation, layout, workspace } from '../state';
  import Canvas from './Canvas.svelte';
  import Key from './Key.svelte';
  import Stepper from './Stepper.svelte';
  import { inEditor, inFile } from './version';

  interface Props {
    detail: Assessment;
    /** Another text of its file, to be drawn in place of the editor's. */
    text?: string;
    /** Given in the large view, to close it. */
    onleave?: () => void;
  }

  let { detail, text, onleave }: Props = $props();

  let isInWords = $state(false);
  let isStepping = $state(false);
  let stepped = $state<string>();
  const mayGetSimpler = $derived(
    detail.classification.verdict !== 'ESSENTIAL' || explanation.detail?.sketches.some(({ exact }) => exact),
  );
  const canStep = $derived(text === undefined && mayGetSimpler);
  const form = $derived(isInWords ? 'words' : onleave && !layout.isNarrow ? 'flowchart' : 'column');

  const version = $derived.by(() => {
    const [other, file] = [text ?? stepped, workspace.fileAt(detail.path)];
    return other !== undefined && file
      ? inFile({ ...file, text: other }, detail.summary.key)
      : inEditor(detail);
  });

  /** The lines that the last difference found ran, if it was found in this very text. */
  const path = $derived.by(() => {
    const { current } = witnessed;
    const side = (['after', 'before'] as const).find(
      (one) => current?.madeFor[one] === version.madeFor && current.key[one] === version.id.key,
    );
    return side && current?.lines[side];
  });

  const enlarge = () =>
    dialogs.open(() => import('./PictureDialog.svelte'), { detail, text: text ?? stepped });
</script>

<section class="stack" aria-label="Picture">
  <div class="bar row">
    <div class="grow"><Key /></div>
    {#if canStep}
      <Button
        variant="ghost"
        icon={Play}
        aria-expanded={isStepping}
        onclick={() => (isStepping = !isStepping)}
      >
        Untangle it
      </Button>
    {/if}
    <Button
      variant="ghost"
      icon={List}
      label="The picture in words"
      aria-pressed={isInWords}
      onclick={() => (isInWords = !isInWords)}
    />
    {#if !onleave}<Button variant="ghost" icon={Maximize} label="Larger picture" onclick={enlarge} />{/if}
  </div>
  {#if canStep && isStepping && explanation.detail}
    <Stepper detail={explanation.detail} onstep={(next) => (stepped = next)} />
  {/if}
  {#if path}
    <p class="small">
      Lit in blue: the way of the input on which two versions differ.
      <button class="text-link" onclick={() => (witnessed.current = undefined)}>Hide</button>
    </p>
  {/if}
  <Canvas {path} {version} {form} {onleave} maxHeight={onleave ? 'none' : 'max(260px, 100dvh - 440px)'} />
</section>

<style>
  section {
    --gap: var(--space-1);
    min-height: 0;
  }
  section > .bar {
    --gap: 0;
  }
</style>
