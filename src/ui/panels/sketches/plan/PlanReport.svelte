<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import X from '@lucide/svelte/icons/x';
  import type { Plan } from '../../../../engine/sketches/model';
  import { groupedBy } from '../../../../engine/text/collections';
  import { baseName } from '../../../../engine/text/paths';
  import { code, counted, listOf } from '../../../../engine/text/prose';
  import { explanation, workspace } from '../../../state';
  import { sketchedTexts } from '../../../state/sketched-texts';
  import { isHiddenBy } from '../../checklist/held-back';
  import GuideLink from '../../../guide/GuideLink.svelte';
  import Callout from '../../../kit/Callout.svelte';
  import MarkedLine from '../../../kit/MarkedLine.svelte';
  import { withPlainFlags } from '../../../kit/metric-labels';
  import Prose from '../../../kit/Prose.svelte';
  import DeclinedList from '../DeclinedList.svelte';
  import Effect from '../Effect.svelte';
  import SketchBadges from '../SketchBadges.svelte';
  import SketchDiffs from '../SketchDiffs.svelte';
  import SketchNotes from '../SketchNotes.svelte';

  /** `text` is the file after the last step. */
  let { plan, text }: { plan: Plan; text: string } = $props();

  const YES = { icon: Check, tone: 'good', mark: 'yes' } as const;
  const NO = { icon: X, tone: 'neutral', mark: 'no' } as const;
  const MOST_CALLERS = 8;

  const last = $derived(plan.steps.at(-1));
  const callers = $derived.by(() => {
    const functions = [...groupedBy(plan.callers, ({ name, path }) => `${path} ${name}`).values()];
    const named = functions.slice(0, MOST_CALLERS).map(([{ name, path, line }]) => {
      return `${code(name)} (${path === plan.path ? `line ${line}` : baseName(path)})`;
    });
    const more = functions.length - named.length;
    return listOf(more > 0 ? [...named, `${more} more`] : named) || 'None in this workspace';
  });

  const textAt = (path: string) => (path === plan.path ? text : workspace.fileAt(path)?.text);
</script>

<Callout tone={plan.profileMet ? 'good' : 'neutral'} icon={plan.profileMet ? CircleCheck : Info}>
  <Prose text={withPlainFlags(plan.conclusion)} />
</Callout>

<dl>
  {#if last}
    <dt>Steps</dt>
    <dd>{listOf(plan.steps.map(({ title }) => title))}: {counted(plan.linesChanged, 'line')} changed.</dd>
    <dt>Figures</dt>
    <dd><Effect before={plan.before} after={last.after} /></dd>
  {/if}
  <dt>Callers</dt>
  <dd><Prose text="{callers}." /></dd>
  {#if last?.helpers.length}
    <dt>New, and need tests</dt>
    <dd><Prose text="{listOf(last.helpers.map(({ name }) => code(name)))}." /></dd>
  {/if}
  <dt>Stop criteria</dt>
  <dd>
    <ul>
      {#each plan.stopCriteria as { text: criterion, holds }, index (index)}
        <MarkedLine {...holds ? YES : NO} text={criterion} />
      {/each}
    </ul>
  </dd>
  {#if plan.types.length > 0}
    <dt>Types</dt>
    <dd>
      <ul>
        {#each plan.types as { name, accepted, reason }, index (index)}
          <MarkedLine {...accepted ? YES : NO} text="{code(name)}: {reason}" />
        {/each}
      </ul>
    </dd>
  {/if}
  {#if plan.notEnough.length > 0}
    <dt>Tried, and not enough</dt>
    <dd><DeclinedList declined={plan.notEnough} /></dd>
  {/if}
</dl>

{#if plan.proposed}
  <div class="card stack">
    <div class="row wrap">
      <h3>Proposed next: <GuideLink topic={plan.proposed.technique}>{plan.proposed.title}</GuideLink></h3>
      <SketchBadges sketch={plan.proposed} />
    </div>
    <p><Prose text={plan.proposed.summary} /></p>
    {#if isHiddenBy(explanation.detail, plan.proposed)}<p class="muted">
        It changes the interface, so its code shows once the checklist is complete.
      </p>{:else}<SketchDiffs files={sketchedTexts(plan.proposed, textAt) ?? []} maxHeight="40vh" />
      <SketchNotes sketch={plan.proposed} />{/if}
  </div>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr);
    align-items: baseline;
    gap: 10px var(--space-5);
    margin-block: var(--space-2);
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    overflow-wrap: anywhere;
  }
  @media (max-width: 560px) {
    dl {
      display: block;
    }
    dd + dt {
      margin-top: var(--space-2);
    }
  }
</style>
