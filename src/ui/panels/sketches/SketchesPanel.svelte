<script lang="ts">
  import Anchor from '@lucide/svelte/icons/anchor';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import DraftingCompass from '@lucide/svelte/icons/drafting-compass';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import SearchX from '@lucide/svelte/icons/search-x';
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import type { FunctionDetail } from '../../../engine/report/detail';
  import { editor, workspace } from '../../state';
  import { openLinterOutput, planSelected } from './open';
  import Button from '../../kit/Button.svelte';
  import Callout from '../../kit/Callout.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import EmptyState from '../../kit/EmptyState.svelte';
  import Fault from '../../kit/Fault.svelte';
  import Prose from '../../kit/Prose.svelte';
  import DeclinedList from './DeclinedList.svelte';
  import SelectionSketch from './SelectionSketch.svelte';
  import { SimplestSearch } from './simplest/search.svelte';
  import SimplestCard from './simplest/SimplestCard.svelte';
  import SketchCard from './SketchCard.svelte';

  let { detail }: { detail: FunctionDetail } = $props();

  const { summary, sketches, further, declined } = $derived(detail);
  const id = $derived({ path: detail.path, key: summary.key });
  const verdict = $derived(workspace.notesOn(id).override ?? detail.classification.verdict);
  const selection = $derived(editor.selectedLines);
  const search = new SimplestSearch(() => detail);
  // A lesson that holds every sketch back holds a chain of them back too.
  const isHeldBack = $derived(workspace.notes.gateEverySketch && !detail.checklist.complete);
  const hasSimplest = $derived(
    !isHeldBack && (search.found?.simplest !== undefined || search.refused.length > 0),
  );
  const lastStep = $derived(search.found?.simplest?.steps.at(-1));
  const hasHelpers = $derived(lastStep !== undefined && lastStep.afterWithHelpers.loc > lastStep.after.loc);
  // For an essential function, a form that moves code into helpers is no tidy-up.
  const isSimplestAside = $derived(hasSimplest && verdict === 'ESSENTIAL' && hasHelpers);
  const leadsWithSimplest = $derived(hasSimplest && !isSimplestAside);
  const others = $derived(further.length + Number(isSimplestAside));
</script>

<div class="row wrap">
  <Button icon={ListOrdered} onclick={planSelected}>Plan a refactoring</Button>
  <Button variant="ghost" onclick={openLinterOutput}>From linter output…</Button>
</div>

{#if detail.manualReview}
  <Callout tone="danger" icon={ShieldAlert} title="MANUAL REVIEW REQUIRED">
    <Prose text={detail.manualReview} />
  </Callout>
{/if}

{#if selection && selection[0] > summary.line && selection[1] <= summary.endLine}
  {#key `${selection.join()} ${detail.madeFor}`}<SelectionSketch {id} lines={selection} />{/key}
{/if}

{#if leadsWithSimplest}
  <SimplestCard {search} />
  {#if sketches.length > 0}<p class="section-title">One technique at a time</p>{/if}
{:else if search.found?.error}
  <Fault
    title="The simplest form could not be found"
    error={search.found.error}
    onretry={() => search.retry()}
  />
{/if}
{#if detail.redesignNotice && !hasSimplest}
  <Callout tone="warning" icon={DraftingCompass}><Prose text={detail.redesignNotice} /></Callout>
{/if}

<!-- They wait for the card above them, which would otherwise push a button from under the pointer. -->
{#each search.found ? sketches : [] as sketch, index (`${index} ${sketch.technique}`)}
  <SketchCard {sketch} {id} />
{:else}
  {#if !search.found}
    <div role="status"><EmptyState title="Looking for the simplest form…" /></div>
  {:else if leadsWithSimplest}<!-- The card says it all. -->{:else if verdict === 'ESSENTIAL' && !summary.hotspot}
    <EmptyState
      icon={CircleCheck}
      title="Nothing to untangle"
      text="It is not a hotspot, and no technique is called for."
    />
  {:else if verdict === 'ESSENTIAL'}
    <EmptyState
      icon={Anchor}
      title="Leave it alone"
      text="Little of it can be removed, so a rewrite would mostly move the difficulty. If you know better, overrule the verdict under Why."
    />
  {:else}
    <EmptyState
      icon={SearchX}
      title="No safe rewrite was found"
      text="Select some of its lines in the editor to try extracting them."
    />
  {/if}
{/each}

{#if search.found && others > 0}
  <Disclosure title="Other ways to change it" count={others}>
    {#if isSimplestAside}<SimplestCard {search} />{/if}
    {#each further as sketch (sketch.technique)}<SketchCard {sketch} {id} />{/each}
  </Disclosure>
{/if}

{#if declined.length > 0}
  <Disclosure title="Considered and declined" count={declined.length}>
    <DeclinedList {declined} path={detail.path} />
  </Disclosure>
{/if}
