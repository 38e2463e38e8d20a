<!-- What to know before applying a sketch: its warnings, what is left to do, and its safety checks. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Info from '@lucide/svelte/icons/info';
  import PencilLine from '@lucide/svelte/icons/pencil-line';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { CompareRequest } from '../../../engine/compare/model';
  import type { SafetyCheck, Sketch } from '../../../engine/sketches/model';
  import WhereItMatters from '../../compare/WhereItMatters.svelte';
  import Callout from '../../kit/Callout.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import MarkedLine from '../../kit/MarkedLine.svelte';
  import Prose from '../../kit/Prose.svelte';

  let { sketch, request }: { sketch: Sketch; request?: CompareRequest } = $props();

  const CHECKS: Record<SafetyCheck['check'], string> = {
    'unsafe-zone': 'Unsafe code',
    'lint-suppression': 'Silenced lint warnings',
    brakes: 'Worth a helper',
    'async-boundary': 'Waiting (async)',
    validation: 'How to check it',
  };
  const OUTCOMES = {
    clear: { icon: Check, tone: 'good' },
    note: { icon: Info, tone: 'neutral' },
    warning: { icon: TriangleAlert, tone: 'warning' },
  } as const;
</script>

{#each sketch.warnings as warning, index (index)}
  <Callout tone="warning" icon={TriangleAlert}><Prose text={warning} /></Callout>
{/each}

{#if sketch.assumes.length > 0}
  <Callout tone="neutral" icon={Info} title="It behaves the same if">
    <ul>
      {#each sketch.assumes as assumption (assumption)}<li><Prose text={assumption} /></li>{/each}
    </ul>
  </Callout>
  {#if request}<WhereItMatters {request} />{/if}
{/if}

{#if sketch.todo.length > 0}
  <Callout tone="neutral" icon={PencilLine} title="Left for you to do">
    <ol>
      {#each sketch.todo as task, index (index)}<li><Prose text={task} /></li>{/each}
    </ol>
  </Callout>
{/if}

{#if sketch.safety.length > 0}
  <Disclosure title="Safety checks" count={sketch.safety.length}>
    <ul class="stack">
      {#each sketch.safety as { check, outcome, text }, index (index)}
        <MarkedLine {...OUTCOMES[outcome]} mark={outcome} text="{CHECKS[check]}: {text}" />
      {/each}
    </ul>
  </Disclosure>
{/if}

<style>
  ol {
    padding-left: 1.4em;
    list-style: decimal;
  }
  ul {
    --gap: var(--space-1);
  }
</style>
