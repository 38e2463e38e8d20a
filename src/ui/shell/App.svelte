<script lang="ts">
  import { interceptPaste } from '../editor/input';
  import DropZone from '../intake/DropZone.svelte';
  import Boundary from '../kit/Boundary.svelte';
  import { analysis, explanation } from '../state';
  import { closeDialogsOnBack } from './back-button.svelte';
  import Header from './Header.svelte';
  import Overlays from './Overlays.svelte';
  import Panes from './Panes.svelte';
  import { runShortcut } from './shortcuts';
  import StatusBar from './StatusBar.svelte';

  analysis.follow();
  explanation.follow();
  closeDialogsOnBack();
</script>

<svelte:window onpastecapture={interceptPaste} onkeydown={runShortcut} />

<div class="app">
  <Boundary><Header /></Boundary>
  <Boundary><Panes /></Boundary>
  <Boundary><StatusBar /></Boundary>
</div>

<DropZone />
<Overlays />

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100dvh;
    overflow: clip;
  }
</style>
