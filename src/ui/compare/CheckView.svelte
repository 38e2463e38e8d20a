<!-- The progress and the results of the check that a `CheckButton` with the same request starts. -->
<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import type { CompareRequest } from '../../engine/compare/model';
  import Callout from '../kit/Callout.svelte';
  import { checkOf } from './checks';
  import JobStatus from './JobStatus.svelte';
  import OwnInputs from './OwnInputs.svelte';
  import Result from './Result.svelte';

  let { request }: { request: CompareRequest } = $props();

  const check = $derived(checkOf(request));
  const functions = $derived(check.result?.functions);
  /** The name to call, once this check has shown that the function can be run. It stays while the check runs again. */
  let name = $derived<string | undefined>(void check);
  $effect(() => {
    const [only, other] = functions ?? [];
    if (only?.method === 'run' && !other) name = only.name.split('.').at(-1);
  });
  const isIdle = $derived(!functions && !check.progress && !check.error && !check.wasStopped);
</script>

<div class={isIdle ? 'visually-hidden' : 'stack'} role="status" aria-label="Behaviour">
  <JobStatus job={check} />
  {#if functions}
    {#each functions as found (found.key.before)}
      <Result {found} {request} isNamed={functions.length > 1} />
    {:else}
      <Callout tone="neutral" icon={CircleHelp} title="Nothing to run">
        {check.result?.problem ??
          'Either only comments and layout have changed, or no function has the same name in both versions.'}
      </Callout>
    {/each}
  {/if}
</div>
{#if name}<OwnInputs {request} {name} onchange={() => check.start()} />{/if}
