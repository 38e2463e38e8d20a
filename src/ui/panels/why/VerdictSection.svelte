<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import type { FunctionDetail } from '../../../engine/analysis';
  import type { Verdict } from '../../../engine/classify/model';
  import { capitalised } from '../../../engine/text/prose';
  import Button from '../../kit/Button.svelte';
  import Callout from '../../kit/Callout.svelte';
  import Prose from '../../kit/Prose.svelte';
  import VerdictBadge from '../../kit/VerdictBadge.svelte';
  import { VERDICTS } from '../../kit/verdicts';
  import { workspace } from '../../state';

  let { detail }: { detail: FunctionDetail } = $props();
  let overruling = $state(false);

  const { verdict, confidence, pattern, rationale, doubt } = $derived(detail.classification);
  const id = $derived({ path: detail.path, key: detail.summary.key });
  const { override, note } = $derived(workspace.notesOn(id));
  const hasSpoken = $derived(Boolean(override ?? note));

  function overrule(chosen: Verdict | undefined): void {
    overruling = true;
    workspace.updateNotes(id, { override: chosen });
  }

  function withdraw(): void {
    overruling = false;
    workspace.updateNotes(id, { override: undefined, note: undefined });
  }

  function writeNote(text: string): void {
    overruling = true;
    workspace.updateNotes(id, { note: text || undefined });
  }
</script>

<section class="stack" aria-label="Verdict">
  <div class="row">
    <VerdictBadge {verdict} />
    <span class="grow muted small">{capitalised(confidence)} confidence{pattern && ` · ${pattern}`}</span>
    {#if !hasSpoken && !doubt}
      <Button
        variant="ghost"
        class="overrule"
        aria-expanded={overruling}
        onclick={() => (overruling = !overruling)}
      >
        Overrule
      </Button>
    {/if}
  </div>
  <p class="rationale"><Prose text={rationale} /></p>
  {#if !detail.summary.hotspot}
    <p class="muted">It is not a hotspot under the {workspace.profile.name} profile.</p>
  {/if}
  {#if doubt && !override}
    <Callout tone="neutral" icon={CircleHelp}>
      <p class="muted"><Prose text={doubt.unknown} /></p>
      <p class="question"><Prose text={doubt.question} /></p>
    </Callout>
  {/if}
  {#if overruling || hasSpoken || doubt}
    <div class="card stack" role="group" aria-label="Your verdict">
      <div class="row">
        <h3 class="grow section-title">Your verdict</h3>
        {#if hasSpoken}<button class="text-link small" onclick={withdraw}>Withdraw</button>{/if}
      </div>
      <div class="choices row">
        {#each Object.keys(VERDICTS) as Verdict[] as choice (choice)}
          {@const { label, icon, tone, meaning } = VERDICTS[choice]}
          <Button
            {icon}
            title={meaning}
            data-tone={tone}
            aria-pressed={choice === override}
            onclick={() => overrule(choice === override ? undefined : choice)}
          >
            {label}
          </Button>
        {/each}
      </div>
      {#if overruling || hasSpoken}
        <textarea
          class="field"
          rows="2"
          aria-label="Note"
          placeholder="Why? The note is saved, shared and exported."
          value={note ?? ''}
          oninput={(event) => writeNote(event.currentTarget.value)}></textarea>
      {/if}
    </div>
  {/if}
</section>

<style>
  .rationale {
    font-size: calc(var(--text-body) + 1px);
    overflow-wrap: anywhere;
  }
  .question {
    margin-top: var(--space-1);
    font-weight: 500;
  }
  section :global(.overrule) {
    margin-right: calc(-1 * var(--space-2));
  }
  .choices {
    --gap: 6px;
  }
  .choices > :global(.button.default) {
    flex: 1;
    padding-inline: var(--space-1);
  }
  .card .choices > :global(.button.default[aria-pressed='true']) {
    border-color: var(--tone);
    background: var(--tone-soft);
    color: var(--tone);
    box-shadow: inset 0 0 0 1px var(--tone);
  }
  textarea {
    resize: vertical;
  }
</style>
