<!-- Under the code: what its marks mean, and what a reader must hold in mind at the cursor. -->
<script lang="ts">
  import type { Condition, InMind } from '../../engine/picture/model';
  import { counted } from '../../engine/text/prose';
  import { keyboardScrollable } from '../kit/focus';
  import { analysis, editor, explanation } from '../state';
  import Legend from './Legend.svelte';

  let held = $state.raw<InMind & { line: number; path: string }>();

  $effect(() => {
    const { cursorLine: line } = editor;
    const { assessment, isFresh } = explanation;
    // While the text is being read again, the last answer stays.
    if (assessment && line && !isFresh) return;
    if (!assessment || !line || line < assessment.summary.line || line > assessment.summary.endLine)
      return void (held = undefined);
    let isWanted = true;
    const { path, summary } = assessment;
    const take = (found?: InMind) => isWanted && (held = found && { ...found, line, path });
    analysis.engine.inMind({ path, key: summary.key }, line).then(take, () => take());
    return () => (isWanted = false);
  });

  const outcomeOf = ({ outcome, isPast }: Condition) =>
    outcome === 'within' ? '' : `${isPast ? 'was' : 'is'} ${outcome}`;
  const light = (line?: number) =>
    editor.highlight(held && line ? { path: held.path, lines: [[line, line]] } : undefined);
</script>

{#snippet chip(code: string, line: number, before = '', after = '')}
  <dd onpointerenter={() => light(line)} onpointerleave={() => light()} title="From line {line}">
    {before} <code>{code}</code>
    {after}
  </dd>
{/snippet}

<section class="small" aria-label="To hold in mind">
  <div class="head row">
    <h2 class="section-title grow truncate">
      {#if held}
        Line {held.line}: {counted(held.conditions.length + held.variables.length, 'thing')} to hold in mind
      {:else}
        To hold in mind
      {/if}
    </h2>
    <Legend />
  </div>
  <div class="things" {@attach keyboardScrollable}>
    {#if held}
      <dl>
        <div>
          <dt>To get here</dt>
          {#each held.conditions as condition, index (index)}
            {@render chip(
              condition.code,
              condition.line,
              condition.outcome === 'within' ? 'in' : '',
              outcomeOf(condition),
            )}
          {:else}
            <dd class="none">no condition</dd>
          {/each}
        </div>
        <div>
          <dt>Still needed</dt>
          {#each held.variables as { name, line }, index (index)}
            {@render chip(name, line)}
          {:else}
            <dd class="none">no variable</dd>
          {/each}
        </div>
      </dl>
    {:else}
      <p class="muted">
        Put the cursor on a line to see which conditions hold there, and which variables are still needed.
      </p>
    {/if}
  </div>
</section>

<style>
  section {
    flex: none;
    padding-inline: var(--space-4) var(--space-2);
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  section > .head {
    --gap: 0 var(--space-2);
    flex-wrap: wrap-reverse;
  }
  h2 {
    flex-basis: 18em;
  }
  /* Its height is fixed, or the code would jump as the cursor moves. */
  .things {
    height: 64px;
    overflow: hidden auto;
  }
  dl > div {
    display: flex;
    flex-wrap: wrap;
    gap: 3px var(--space-1);
    margin-bottom: 3px;
  }
  dt {
    min-width: 6.4em;
    color: var(--text-muted);
  }
  dd {
    max-width: 100%;
    padding-inline: 5px;
    border-radius: 4px;
    background: var(--surface-raised);
    box-shadow: inset 0 0 0 1px var(--border);
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  .none {
    background: none;
    box-shadow: none;
  }
  code {
    color: var(--text);
  }
  @media (max-height: 520px) {
    section {
      display: none;
    }
  }
</style>
