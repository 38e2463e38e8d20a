<!-- The user's own inputs, each typed as a call. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { CompareRequest } from '../../engine/compare/model';
  import Button from '../kit/Button.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import { callsFor, setCalls } from './checks';

  let { request, name, onchange }: { request: CompareRequest; name: string; onchange: () => void } = $props();

  let calls = $derived(callsFor(request));
  let typed = $state('');

  function change(next: string[]): void {
    setCalls(request, (calls = next));
    onchange();
  }

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const text = typed.trim();
    const call =
      /^[\p{L}\p{N}_$.]+\(.*\)$/u.test(text) && text.includes(`${name}(`) ? text : `${name}(${text})`;
    change([...calls.filter((other) => other !== call), call]);
    typed = '';
  }
</script>

<Disclosure title="Try your own input" count={calls.length || undefined}>
  {#if calls.length > 0}
    <ul>
      {#each calls as call (call)}
        <li class="row">
          <code class="grow truncate">{call}</code>
          <Button
            variant="ghost"
            icon={X}
            label="Remove {call}"
            onclick={() => change(calls.filter((other) => other !== call))}
          />
        </li>
      {/each}
    </ul>
  {/if}
  <form class="row" onsubmit={add}>
    <input
      class="field grow"
      aria-label="A call with your own values"
      placeholder="{name}(…)"
      spellcheck="false"
      autocapitalize="off"
      bind:value={typed}
    />
    <Button type="submit" disabled={!typed.trim()}>Try it</Button>
  </form>
</Disclosure>

<style>
  input {
    font-family: var(--font-code);
  }
</style>
