<!-- How work that runs code is going, or why it has no result. -->
<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { counted } from '../../engine/text/prose';
  import Callout from '../kit/Callout.svelte';
  import { causeOf } from '../kit/cause';
  import type { Job } from './job.svelte';

  let { job }: { job: Pick<Job<unknown>, 'progress' | 'error' | 'wasStopped'> } = $props();
</script>

{#if job.progress}
  {@const { loading, fetched = 1, runs } = job.progress}
  <p class="working row muted">
    <LoaderCircle />
    {#if loading && fetched < 1}
      Fetching {loading}… <progress value={fetched} aria-hidden="true"></progress>
    {:else if loading && !runs}
      Starting {loading}…
    {:else}
      <span>Running… <span class="figures" aria-hidden="true">{runs ? counted(runs, 'run') : ''}</span></span>
    {/if}
  </p>
{:else if job.error}
  <Callout tone="warning" icon={TriangleAlert} title="The code could not be run">
    {causeOf(job.error)}
  </Callout>
{:else if job.wasStopped}
  <p class="muted">Stopped. Your code is as it was.</p>
{/if}

<style>
  @media (prefers-reduced-motion: no-preference) {
    .working :global(.lucide) {
      animation: turn 1s linear infinite;
    }
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
