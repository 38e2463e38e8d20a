<!-- The text area first, and Monaco once the first result is showing. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import { explanation, layout } from '../state';
  import type { Handover } from './look';
  import PlainEditor from './PlainEditor.svelte';
  import './tints.css';

  /** Milliseconds that Monaco's download waits: for the first result to be painted, or for one that is slow to come. */
  const DELAY = { afterResult: 150, withoutResult: 5_000 };

  let plain = $state<PlainEditor>();
  let monaco = $state.raw<{ Editor: Component<{ handover?: Handover }>; handover?: Handover }>();

  async function loadMonaco(): Promise<void> {
    // Should it fail to arrive, the text area serves on.
    const loaded = await import('./monaco/MonacoEditor.svelte').catch(() => undefined);
    if (loaded) monaco ??= { Editor: loaded.default, handover: plain?.handover() };
  }

  $effect(() => {
    if (monaco || layout.isPhone) return;
    const timer = setTimeout(loadMonaco, explanation.hasResult ? DELAY.afterResult : DELAY.withoutResult);
    return () => clearTimeout(timer);
  });
</script>

<div class="surface">
  {#if monaco && !layout.isPhone}
    <svelte:boundary onerror={(error) => console.error(error)}>
      <monaco.Editor handover={monaco.handover} />
      {#snippet failed()}<PlainEditor />{/snippet}
    </svelte:boundary>
  {:else}
    <PlainEditor bind:this={plain} isForGood={layout.isPhone} />
  {/if}
</div>

<style>
  .surface {
    position: relative;
    flex: 1;
    min-height: 0;
  }
</style>
