<!-- One analysis, compact, for an iframe in slides or a blog. -->
<script lang="ts">
  import Unlink from '@lucide/svelte/icons/unlink';
  import PlainEditor from '../editor/PlainEditor.svelte';
  import '../editor/tints.css';
  import Boundary from '../kit/Boundary.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Overlays from '../shell/Overlays.svelte';
  import RightPane from '../shell/RightPane.svelte';
  import { analysis, explanation } from '../state';
  import EmbedBar from './EmbedBar.svelte';

  let { isReadable }: { isReadable: boolean } = $props();

  analysis.follow();
  explanation.follow();
</script>

{#if isReadable}
  <div class="embed">
    <Boundary><EmbedBar /></Boundary>
    <main>
      <div class="code"><Boundary><PlainEditor isForGood /></Boundary></div>
      <div class="analysis"><Boundary><RightPane /></Boundary></div>
    </main>
  </div>
{:else}
  <main>
    <EmptyState
      icon={Unlink}
      title="This analysis cannot be shown"
      text="Its link could not be read. Copy the embed code from Untangle’s Share dialog again."
    />
  </main>
{/if}
<Overlays />

<style>
  .embed {
    display: flex;
    flex-direction: column;
    height: 100dvh;
    overflow: clip;
  }
  .embed main {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(350px, 44%, 560px);
    min-height: 0;
  }
  .code {
    position: relative;
  }
  .analysis {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--border);
  }
  @media (max-width: 660px) {
    .embed main {
      grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr);
    }
    .analysis {
      border-top: 1px solid var(--border);
      border-left: 0;
    }
  }
</style>
