<script lang="ts">
  import type { CodeRole, ErrorReview } from '../../../engine/errors/model';
  import Prose from '../../kit/Prose.svelte';
  import { workspace } from '../../state';

  let { review }: { review: ErrorReview } = $props();
  const { role, callers } = $derived(review);

  const ROLES: Record<CodeRole, string> = { library: 'a library', application: 'an application' };

  function choose(value: string): void {
    const codeRole = value === 'library' || value === 'application' ? value : undefined;
    workspace.update({ notes: { ...workspace.notes, codeRole } });
  }
</script>

<div class="stack">
  <label class="row wrap">
    This code is
    <select
      class="field"
      value={workspace.notes.codeRole ?? ''}
      onchange={(event) => choose(event.currentTarget.value)}
    >
      <option value="">{ROLES[role.inferred]} (inferred)</option>
      {#each Object.entries(ROLES) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  </label>
  <p class="muted small">
    <Prose
      text="{workspace.notes.codeRole ? 'Your choice holds for the whole workspace.' : role.reason} {callers}"
    />
  </p>
</div>

<style>
  div {
    --gap: var(--space-1);
  }
</style>
