<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Assessment } from '../../../engine/survey/model';
  import { capitalised } from '../../../engine/text/prose';
  import type { Verdict } from '../../../engine/verdict/model';
  import { VERDICTS } from '../../kit/verdicts';
  import { workspace } from '../../state';
  import Button from '../../kit/Button.svelte';
  import Prose from '../../kit/Prose.svelte';
  import VerdictBadge from '../../kit/VerdictBadge.svelte';

  /** `children` stand between the computed verdict and the user's own. */
  let { detail, children }: { detail: Assessment; children: Snippet } = $props();
  let overruling = $state(false);

  const { verdict, confidence, pattern, rationale, doubt, isSimple } = $derived(detail.classification);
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
    <VerdictBadge {verdict} isSimple={isSimple && !detail.summary.hotspot} />
    <span class="standing grow muted small">
      {capitalised(confidence)} confidence {#if pattern}<span>· {pattern}</span>{/if}
    </span>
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
  {@render children()}
  {#if overruling || hasSpoken || doubt}
    <div class="card stack" role="group" aria-label="Your verdict">
      <div class="row">
        <h3 class="grow section-title">{doubt && !override ? 'The deciding question' : 'Your verdict'}</h3>
        {#if hasSpoken}<button class="text-link small" onclick={withdraw}>Withdraw</button>{/if}
      </div>
      {#if doubt && !override}
        <p class="question"><Prose text={doubt.question} /></p>
        <p class="muted small"><Prose text={doubt.unknown} /></p>
      {/if}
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
  /* Where room is short, the pattern drops out of sight whole. */
  .standing {
    height: 1lh;
    overflow: hidden;
  }
  .standing > span {
    white-space: nowrap;
  }
  .rationale {
    font-size: calc(var(--text-body) + 1px);
    overflow-wrap: anywhere;
  }
  .question {
    font-weight: 500;
  }
  section :global(.overrule) {
    margin: -6px calc(-1 * var(--space-2)) -6px 0;
  }
  .choices {
    --gap: 6px;
  }
  .choices > :global(.button.default) {
    flex: auto;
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
