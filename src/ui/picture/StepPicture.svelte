<!-- For a panel that shows another version of the selected function. Nothing is fetched until it is opened. -->
<script lang="ts">
  import Disclosure from '../kit/Disclosure.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import { explanation } from '../state';

  let { text }: { text: string } = $props();
  const load = () => import('./Picture.svelte');
</script>

{#if explanation.assessment}
  <Disclosure title="As a picture">
    <Lazy {load} props={{ detail: explanation.assessment, text }} />
  </Disclosure>
{/if}
