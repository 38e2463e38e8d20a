<!-- What a comparison found for one function. Every comparison in the page is told by this. -->
<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import type { CompareRequest, FunctionComparison } from '../../engine/compare/model';
  import { atLines, counted, listOf } from '../../engine/text/prose';
  import type { LineRange } from '../../engine/text/span';
  import Callout from '../kit/Callout.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import Lazy from '../kit/Lazy.svelte';
  import Prose from '../kit/Prose.svelte';
  import WitnessView from './WitnessView.svelte';

  interface Props {
    found: FunctionComparison;
    request: CompareRequest;
    /** Set where it stands among the results of other functions. */
    isNamed?: boolean;
  }

  let { found, request, isNamed }: Props = $props();

  const look = $derived.by(() => {
    const { behaviour, method, inputs = 0 } = found;
    if (method === 'read') {
      const isDifferent = behaviour === 'different';
      const title = isDifferent ? 'Read, not run: it looks different' : 'Read, not run';
      return { tone: isDifferent ? 'danger' : 'neutral', icon: BookOpen, title } as const;
    }
    if (behaviour === 'unknown')
      return { tone: 'warning', icon: CircleHelp, title: 'Could not tell' } as const;
    if (behaviour === 'same' && request.triesOddValues)
      return {
        tone: 'neutral',
        icon: CircleHelp,
        title: `It mattered on none of ${counted(inputs, 'input')}`,
      } as const;
    if (behaviour === 'same')
      return { tone: 'good', icon: CircleCheck, title: `The same on ${counted(inputs, 'input')}` } as const;
    return request.triesOddValues
      ? ({ tone: 'warning', icon: CircleX, title: 'It matters on this input' } as const)
      : ({ tone: 'danger', icon: CircleX, title: 'It behaves differently' } as const);
  });

  const loadRoutes = () => import('../picture/WitnessRoutes.svelte');

  const each = (ranges: LineRange[]): number[] =>
    ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index));
  const unreached = $derived(
    (['before', 'after'] as const).flatMap((side) => {
      const lines = each(found.unreached?.[side] ?? []);
      return lines.length > 0 ? [`${atLines(lines)} of the ${side === 'before' ? 'old' : 'new'} code`] : [];
    }),
  );
</script>

<Callout {...look} title={isNamed ? `${found.name}: ${look.title}` : look.title}>
  {#if found.reason}<p><Prose text={found.reason} /></p>{/if}
  {#if found.method === 'read'}
    <p>Only JavaScript, TypeScript and Python can be run here.</p>
  {:else if found.witness}
    <WitnessView witness={found.witness} files={request} />
    <Disclosure title="See the way that this input takes">
      <Lazy load={loadRoutes} props={{ files: request, key: found.key, path: found.witness.path }} />
    </Disclosure>
  {:else}
    {#if found.behaviour === 'same'}<p>
        This is evidence, not proof: another input could still tell them apart.
      </p>{/if}
    {#if unreached.length > 0}<p>No input reached {listOf(unreached, 'or')}.</p>{/if}
  {/if}
  {#each found.notes as note, index (index)}<p class="note small"><Prose text={note} /></p>{/each}
</Callout>

<style>
  .note {
    margin-top: var(--space-1);
  }
</style>
