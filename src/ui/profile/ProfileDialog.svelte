<script module lang="ts">
  import type { ProfileDraft } from './profile-draft';

  /** By opening of the dialog, so that edits outlast a visit to the Guide. */
  const unfinished = new WeakMap<() => void, ProfileDraft>();
</script>

<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import { untrack } from 'svelte';
  import type { Profile } from '../../engine/metrics/model';
  import { METRIC_NAMES, PROFILES, SEVERITIES } from '../../engine/metrics/profiles';
  import { capitalised } from '../../engine/text/prose';
  import GuideLink from '../guide/GuideLink.svelte';
  import Button from '../kit/Button.svelte';
  import Callout from '../kit/Callout.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { METRIC_LABELS } from '../kit/metric-labels';
  import Prose from '../kit/Prose.svelte';
  import { workspace } from '../state';
  import { draftOf, problemWith, profileFrom } from './profile-draft';

  let { onclose }: { onclose: () => void } = $props();
  let draft = $state(untrack(() => unfinished.get(onclose)) ?? draftOf(workspace.profile));
  $effect(() => void unfinished.set(onclose, draft));

  const profile: Profile = $derived(profileFrom(draft));
  const problem = $derived(problemWith(profile));

  function save(): void {
    workspace.update({ profile });
    onclose();
  }
</script>

<Dialog
  title="Thresholds"
  description="Each number is where that warning starts. A function is a hotspot when one figure is too high (moderate or worse), or two are a bit high (advisory)."
  {onclose}
>
  <div class="row wrap">
    <span class="muted">Start from</span>
    {#each PROFILES as preset (preset.name)}
      <Button aria-pressed={preset.name === profile.name} onclick={() => (draft = draftOf(preset))}>
        {preset.name}
      </Button>
    {/each}
  </div>
  <table class="data-table">
    <thead>
      <tr>
        <th scope="col">Metric</th>
        {#each SEVERITIES as severity (severity)}<th scope="col">{capitalised(severity)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each METRIC_NAMES as metric (metric)}
        <tr>
          <th scope="row"><GuideLink topic={metric}>{METRIC_LABELS[metric]}</GuideLink></th>
          {#each SEVERITIES as severity (severity)}
            <td>
              <input
                class="field"
                type="number"
                min="1"
                placeholder="–"
                aria-label="{METRIC_LABELS[metric]}, {severity}"
                bind:value={draft.thresholds[metric][severity]}
              />
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <label class="row">
    Flag maintainability under
    <input class="field floor" type="number" min="1" max="100" placeholder="–" bind:value={draft.floor} />
  </label>
  <Callout tone="neutral" icon={Info}>
    <Prose
      text="`evidence` leaves cyclomatic and cognitive complexity empty on purpose. Length predicts defects about as well as either, and cyclomatic complexity mostly tracks length."
    />
  </Callout>
  {#snippet footer()}
    <p class="problem grow" role="alert">{problem}</p>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={problem !== undefined} onclick={save}>Use {profile.name}</Button>
  {/snippet}
</Dialog>

<style>
  table {
    table-layout: fixed;
  }
  thead th:first-child {
    width: 6.8em;
  }
  .data-table thead th {
    font-size: 0.75rem;
  }
  td input {
    width: 100%;
  }
  .data-table :is(th, td) {
    padding: var(--space-1) var(--space-1) var(--space-1) 0;
    border: 0;
  }
  .floor {
    width: 80px;
  }
  .problem {
    color: var(--danger);
  }
</style>
