<!-- Which lines to extract and what to call the helpers. Each choice has the engine make the sketch again. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { SketchChoice } from '../../../engine/language/technique';
  import type { Sketch } from '../../../engine/sketches/model';
  import { atRange } from '../../../engine/text/prose';
  import type { FunctionId } from '../../../engine/text/source';
  import type { LineRange } from '../../../engine/text/span';
  import { causeOf } from '../../kit/cause';
  import { analysis, editor } from '../../state';
  import Button from '../../kit/Button.svelte';
  import Prose from '../../kit/Prose.svelte';

  interface Props {
    id: FunctionId;
    offered: Sketch;
    lines?: LineRange;
    /** The sketch in view does not yet, or cannot, reflect what the fields say. */
    isPending: boolean;
    onchosen: (sketch: Sketch) => void;
  }

  let { id, offered, lines, isPending = $bindable(), onchosen }: Props = $props();

  let choice = $derived<SketchChoice>({ lines });
  /** The names that the engine proposes for the current cut. */
  let proposed = $derived(offered.helpers.map(({ name }) => name));
  let refusal = $state('');
  let requests = 0;

  const cut = $derived((choice.lines ?? offered.cuts?.[0])?.join());

  async function choose(next: SketchChoice): Promise<void> {
    const request = ++requests;
    choice = next;
    isPending = true;
    const answer = await analysis.engine
      .sketch(id, offered.technique, next)
      .catch((error: unknown) => ({ reason: causeOf(error) }));
    if (request !== requests) return;
    refusal = 'edits' in answer ? '' : answer.reason;
    if (!('edits' in answer)) return;
    if (!next.names) proposed = answer.helpers.map(({ name }) => name);
    isPending = false;
    onchosen(answer);
  }

  function rename(from: string, to: string): void {
    void choose({ ...choice, names: { ...choice.names, [from]: to.trim() || from } });
  }

  function light(range?: LineRange): void {
    editor.highlight(range && { path: id.path, lines: [range] });
  }

  onDestroy(() => {
    requests++;
    isPending = false;
  });
</script>

{#if !lines && offered.cuts && offered.cuts.length > 1}
  <div class="cuts row wrap" role="group" aria-label="Lines to extract">
    {#each offered.cuts as range, index (index)}
      <Button
        aria-pressed={range.join() === cut}
        onclick={() => choose({ lines: range })}
        onpointerenter={() => light(range)}
        onpointerleave={() => light()}
        onfocus={() => light(range)}
        onblur={() => light()}
      >
        {atRange(range)}
      </Button>
    {/each}
  </div>
{/if}
{#each proposed as name, index (`${cut} ${name}`)}
  <label class="row">
    <span class="muted small">Helper{proposed.length > 1 ? ` ${index + 1}` : ''} name</span>
    <input
      class="field grow"
      spellcheck="false"
      autocapitalize="off"
      value={name}
      oninput={(event) => rename(name, event.currentTarget.value)}
    />
  </label>
{/each}
{#if refusal}<p class="refusal" role="alert"><Prose text={refusal} /></p>{/if}

<style>
  .cuts {
    --gap: var(--space-1);
    font-size: var(--text-small);
  }
  .cuts > :global(.button[aria-pressed='true']) {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  input {
    font-family: var(--font-code);
  }
  .refusal {
    color: var(--danger);
  }
</style>
