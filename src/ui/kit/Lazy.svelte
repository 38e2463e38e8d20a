<!-- Shows a component once its code has been fetched. -->
<script lang="ts" generics="Given extends object">
  import type { Component } from 'svelte';
  import Boundary from './Boundary.svelte';
  import Fault from './Fault.svelte';

  let { load, props }: { load: () => Promise<{ default: Component<Given> }>; props: Given } = $props();
  let loading = $derived(load());
</script>

{#await loading then { default: Loaded }}
  <Boundary><Loaded {...props} /></Boundary>
{:catch error}
  <Fault title="This part of the page could not be fetched" {error} onretry={() => (loading = load())} />
{/await}
