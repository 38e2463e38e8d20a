<!-- Two versions of a file: each function that changed with its figures and its check, and the diff. -->
<script lang="ts">
  import type { Both } from '../../engine/compare/model';
  import { changedFunctions } from '../../engine/sketches/changed-functions';
  import { code, listOf } from '../../engine/text/prose';
  import type { SourceFile } from '../../engine/text/source';
  import { causeOf } from '../kit/cause';
  import ColouredDiff from '../kit/ColouredDiff.svelte';
  import Prose from '../kit/Prose.svelte';
  import CheckButton from './CheckButton.svelte';
  import CheckView from './CheckView.svelte';
  import Figures from './Figures.svelte';
  import { requestAbout, versionOf } from './versions';

  let { before, after }: Both<SourceFile> = $props();

  const measured = $derived(
    Promise.all([versionOf(before), versionOf(after)]).then(([first, second]) => {
      const changed = changedFunctions(first, second);
      const kept = new Set(
        [...second.functions, ...changed.map((change) => change.before)].map(({ key }) => key),
      );
      return { changed, gone: first.functions.filter(({ key }) => !kept.has(key)) };
    }),
  );
</script>

{#await measured}
  <p class="muted">Measuring…</p>
{:then { changed, gone }}
  {#each changed as change (change.after.key)}
    {@const request = requestAbout(change, { before, after })}
    <section class="card stack" aria-label={change.after.qualifiedName}>
      <div class="row wrap">
        <div class="about">
          <h3><code>{change.after.qualifiedName}</code></h3>
          <Figures {change} />
        </div>
        <CheckButton {request} variant="primary" />
      </div>
      <CheckView {request} />
    </section>
  {:else}
    {#if before.text !== after.text}
      <section class="card stack" aria-label="The whole file">
        <div class="row wrap">
          <p class="about">No function has changed its own code, but what it uses may have.</p>
          <CheckButton request={{ before, after }} variant="primary" />
        </div>
        <CheckView request={{ before, after }} />
      </section>
    {/if}
  {/each}
  {#if gone.length > 0}
    <p class="muted"><Prose text="Only in the old code: {listOf(gone.map(({ name }) => code(name)))}." /></p>
  {/if}
{:catch error}
  <p role="alert">The two versions could not be measured. {causeOf(error)}</p>
{/await}
<div><ColouredDiff path={after.path} before={before.text} after={after.text} /></div>

<style>
  .about {
    flex: 1 1 260px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
