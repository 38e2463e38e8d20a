<!-- One condition: its line in the table, and below it the reasoning and whatever comes next. -->
<script lang="ts">
  import { EXCUSES, skipId } from '../../../engine/errors/excuses';
  import { ERROR_LEVELS } from '../../../engine/errors/guide';
  import type { ErrorRow, ExcuseId } from '../../../engine/errors/model';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import GuideLink from '../../guide/GuideLink.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import LinesLink from '../../kit/LinesLink.svelte';
  import Prose from '../../kit/Prose.svelte';
  import Answers from './Answers.svelte';
  import ChangeCard from './ChangeCard.svelte';
  import GateBadge from './GateBadge.svelte';
  import Places from './Places.svelte';
  import QuestionBox from './QuestionBox.svelte';
  import Requirements from './Requirements.svelte';
  import Steps from './Steps.svelte';

  let { detail, row }: { detail: FunctionDetail; row: ErrorRow } = $props();

  const last = $derived(row.steps.at(-1));
  const earlier = $derived(row.steps.slice(0, -1));
  const skips = $derived(
    earlier.flatMap(({ level, excuse }) =>
      excuse
        ? {
            id: skipId(row.id, level, excuse),
            text: `You skipped ${ERROR_LEVELS[level].title.toLowerCase()}: “${EXCUSES[excuse].excuse}” ${EXCUSES[excuse].reply}`,
          }
        : [],
    ),
  );
  const skipping = $derived(
    row.wantsAttention ? (excuse: ExcuseId) => skipId(row.id, row.technique, excuse) : undefined,
  );
  /** The row's own lines are linked beside its condition. */
  const evidence = $derived(
    last?.evidence?.filter(
      ({ path, lines }) => path !== detail.path || !row.lines.some(([first]) => first === lines[0]),
    ),
  );
</script>

{#snippet asking()}
  {#if row.question}
    {#key row.question.id}<QuestionBox {detail} question={row.question} skipId={skipping} />{/key}
  {/if}
{/snippet}

<tbody>
  <tr class="head">
    <th scope="row">
      <Prose text={row.condition} />
      <span class="small"><LinesLink path={detail.path} lines={row.lines} /></span>
    </th>
    <td>
      <GuideLink topic={row.technique}>{ERROR_LEVELS[row.technique].title}</GuideLink>
    </td>
    <td><GateBadge of={row} /></td>
  </tr>
  <tr>
    <td colspan="3">
      <div class="stack" tabindex="-1">
        <p class:muted={!row.wantsAttention}><Prose text={row.reasoning} /></p>
        {#if evidence?.length}<Places places={evidence} />{/if}
        {#if last?.requirements}<Requirements requirements={last.requirements} />{/if}
        <Answers {detail} answered={[...skips, ...row.answered]} />
        {#if row.wantsAttention}{@render asking()}{/if}
        {#if earlier.length > 0}
          <Disclosure
            title={row.question && !row.wantsAttention
              ? 'Levels turned down, and a question'
              : 'Levels turned down'}
          >
            <Steps steps={earlier} />
            {#if !row.wantsAttention}{@render asking()}{/if}
          </Disclosure>
        {/if}
        <ChangeCard of={row} />
      </div>
    </td>
  </tr>
</tbody>

<style>
  th,
  td {
    padding-inline: 0;
    vertical-align: baseline;
    overflow-wrap: anywhere;
  }
  .head > * {
    padding-top: var(--space-3);
    border-bottom: 0;
    font-weight: 500;
  }
  .head th {
    padding-right: var(--space-3);
  }
  .head .small {
    font-weight: 400;
  }
  [colspan] {
    padding-block: 0 var(--space-3);
  }
  [tabindex] {
    outline: 0;
  }
</style>
