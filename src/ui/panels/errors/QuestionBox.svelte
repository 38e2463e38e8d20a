<!-- The one question that keeps a gate open. -->
<script lang="ts">
  import { EXCUSES } from '../../../engine/errors/excuses';
  import type { ExcuseId, Question } from '../../../engine/errors/model';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { answer, holdFocus } from './notes';
  import Button from '../../kit/Button.svelte';
  import Prose from '../../kit/Prose.svelte';

  interface Props {
    detail: FunctionDetail;
    question: Question;
    /** Where a skip is kept, if the level can be skipped. */
    skipId?: (excuse: ExcuseId) => string;
  }

  let { detail, question, skipId }: Props = $props();

  const textId = $props.id();
  let isSkipping = $state(false);
  let excuse = $state<ExcuseId>('obvious');

  function give(event: { currentTarget: Element }, id: string, yes: boolean): void {
    holdFocus(event);
    answer(detail, id, yes);
  }
</script>

<div class="question stack" role="group" aria-labelledby={textId}>
  <p id={textId}><Prose text={question.text} /></p>
  <div class="row">
    <Button onclick={(event) => give(event, question.id, true)}>Yes</Button>
    <Button onclick={(event) => give(event, question.id, false)}>No</Button>
    {#if skipId}
      <Button variant="ghost" aria-expanded={isSkipping} onclick={() => (isSkipping = !isSkipping)}>
        Skip this level…
      </Button>
    {/if}
  </div>
  {#if skipId && isSkipping}
    <select class="field" aria-label="Why skip it?" bind:value={excuse}>
      {#each Object.values(EXCUSES) as { id, excuse: text } (id)}<option value={id}>{text}</option>{/each}
    </select>
    <p role="status"><Prose text={EXCUSES[excuse].reply} /></p>
    <div><Button onclick={(event) => give(event, skipId(excuse), true)}>Skip anyway</Button></div>
  {/if}
</div>

<style>
  .question {
    padding: var(--space-2) 10px 10px;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .row {
    --gap: 6px;
  }
  [id] {
    font-weight: 500;
  }
</style>
