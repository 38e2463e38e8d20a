<!-- An input on which two versions differ: the call, both outcomes, and the line where they part. -->
<script lang="ts">
  import type { Both, Witness } from '../../engine/compare/model';
  import { Lines } from '../../engine/text/lines';
  import type { SourceFile } from '../../engine/text/source';
  import LinesLink from '../kit/LinesLink.svelte';
  import Prose from '../kit/Prose.svelte';
  import { dialogs, workspace } from '../state';

  interface Props {
    witness: Witness;
    files: Both<SourceFile>;
    labels?: Both<string>;
  }

  let { witness, files, labels = { before: 'Before', after: 'After' } }: Props = $props();

  const SIDES = ['before', 'after'] as const;

  /** What follows it is code. */
  const VERB = /^(?:never )?(?:returns|throws|calls(?! itself)|sets|prints|yields|changes \S+ to) /;

  const isInEditor = ({ path, text }: SourceFile): boolean =>
    !dialogs.current && workspace.fileAt(path)?.text === text;
</script>

<div class="witness stack">
  <code class="call">{witness.call}</code>
  {#if witness.given.length > 0}
    <ul class="small">
      {#each witness.given as fact, index (index)}<li>
          {index ? 'and' : 'when'}
          <Prose text={fact} />
        </li>{/each}
    </ul>
  {/if}
  <dl>
    {#each SIDES as side (side)}
      {@const file = files[side]}
      {@const line = witness.partsAt[side]}
      {@const verb = VERB.exec(witness[side])?.[0] ?? witness[side]}
      <dt>{labels[side]}</dt>
      <dd>
        <p>{verb}<code>{witness[side].slice(verb.length)}</code></p>
        {#if line > 0}
          <p class="place row small muted">
            <span>
              on
              {#if isInEditor(file)}<LinesLink path={file.path} lines={[[line, line]]} />{:else}line {line}{/if}:
            </span>
            <code class="truncate">{new Lines(file.text).textOf(line).trim()}</code>
          </p>
        {/if}
      </dd>
    {/each}
  </dl>
</div>

<style>
  .witness {
    --gap: 6px;
    margin-top: 6px;
    padding: var(--space-2) 10px;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .call {
    font-weight: 600;
    white-space: pre-wrap;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 6px var(--space-3);
    padding-top: 6px;
    border-top: 1px solid var(--border);
  }
  dt {
    color: var(--text-muted);
    font-weight: 500;
  }
  .place {
    --gap: var(--space-1);
    align-items: baseline;
  }
  .place span {
    flex: none;
  }
  .place :global(.text-link) {
    text-decoration: underline;
  }
</style>
