<script lang="ts">
  import { parseLinterOutput } from '../../../../engine/sketches/linter-output';
  import { functionsNamed, type LintedFunction } from '../../../../engine/sketches/linter-targets';
  import { counted } from '../../../../engine/text/prose';
  import { analysis, editor } from '../../../state';
  import { openPlans } from '../open';
  import Badge from '../../../kit/Badge.svelte';
  import Button from '../../../kit/Button.svelte';
  import Dialog from '../../../kit/Dialog.svelte';

  let { onclose }: { onclose: () => void } = $props();
  let output = $state('');

  const MOST_LISTED = 50;

  const messages = $derived(parseLinterOutput(output));
  const { found, unplaced } = $derived(functionsNamed(messages, [...analysis.surveys.values()]));
  const status = $derived.by(() => {
    if (output.trim() === '') return '';
    if (messages.length === 0) return 'No line here has the form file:line and a message.';
    const rest =
      unplaced.length > 0
        ? ` ${counted(unplaced.length, 'message')} named no function in this workspace.`
        : '';
    return `Found ${counted(found.length, 'function')}.${rest}`;
  });

  function plan(from: LintedFunction[]): void {
    if (from[0]) editor.goTo(from[0].path, from[0].summary);
    openPlans(
      from.map(({ path, summary, complaint }) => ({
        id: { path, key: summary.key },
        name: summary.qualifiedName,
        complaint,
      })),
    );
  }
</script>

<Dialog
  title="Plan from linter output"
  description="Paste what golangci-lint, ESLint, clippy or Ruff printed. Each function that it names gets the plan that fits the complaint."
  {onclose}
>
  <textarea
    class="field"
    rows="7"
    spellcheck="false"
    aria-label="Linter output"
    placeholder="orders.py:41:5: C901 `dispatch` is too complex (17 > 10)"
    bind:value={output}></textarea>
  {#if found.length > 0}
    <ul class="stack" aria-label="Functions named">
      {#each found.slice(0, MOST_LISTED) as { summary, complaint, message }, index (index)}
        <li class="row">
          <span class="grow">
            <span class="row">
              <code class="truncate">{summary.qualifiedName}</code><Badge>{complaint}</Badge>
            </span>
            <span class="message muted small truncate">{message}</span>
          </span>
          <Button
            label="Plan for {summary.qualifiedName}"
            onclick={() => plan(found.slice(index, index + 1))}
          >
            Plan
          </Button>
        </li>
      {/each}
    </ul>
  {/if}
  {#snippet footer()}
    <p class="grow muted" role="status">{status}</p>
    <Button variant="primary" disabled={found.length === 0} onclick={() => plan(found)}>
      Start planning
    </Button>
  {/snippet}
</Dialog>

<style>
  textarea {
    flex: none;
    font-family: var(--font-code);
    white-space: pre;
    resize: vertical;
  }
  .message {
    display: block;
  }
</style>
