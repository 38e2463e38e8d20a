<script lang="ts">
  import { baseName } from '../../engine/text/paths';
  import { counted } from '../../engine/text/prose';
  import type { FunctionId } from '../../engine/text/source';
  import { VERDICTS } from '../kit/verdicts';
  import { namedAmong, type Plot, type Point } from './plot';
  import { moveFocus } from './roving';

  let { plot, onopen }: { plot: Plot; onopen: (id: FunctionId) => void } = $props();

  function describe({ path, history, cognitive, hardest }: Point): string {
    const change = `${counted(history.commits, 'commit')} by ${counted(history.authors, 'author')}`;
    const verdict = hardest.judgement?.verdict.toLowerCase() ?? 'no hotspot';
    return `${path}: ${change}, effort ${cognitive}. Hardest: ${hardest.qualifiedName}, ${verdict}`;
  }
</script>

<figure class="stack small muted">
  <span>↑ Cognitive points in the file</span>
  <div class="area figures" role="group" aria-label="Change against complexity">
    {#each plot.yTicks as { value, at } (value)}
      <span class="level" style:bottom="{at * 100}%"><span>{value.toLocaleString('en')}</span></span>
    {/each}
    {#each plot.xTicks as { value, at } (value)}
      <span class="step" style:left="{at * 100}%">{value.toLocaleString('en')}</span>
    {/each}
    {#each namedAmong(plot.points) as { path, x, y } (path)}
      <span class="name truncate" style="right: {100 - x * 100}%; bottom: {y * 100}%" aria-hidden="true">
        {baseName(path)}
      </span>
    {/each}
    {#each plot.points as point, index (point.path)}
      {@const look = point.hardest.judgement && VERDICTS[point.hardest.judgement.verdict]}
      <button
        type="button"
        data-tone={look?.tone ?? 'neutral'}
        style="left: {point.x * 100}%; bottom: {point.y * 100}%"
        tabindex={index === 0 ? 0 : -1}
        aria-label={describe(point)}
        title={describe(point)}
        onclick={() => onopen({ path: point.path, key: point.hardest.key })}
        onkeydown={moveFocus}
      >
        {#if look}<look.icon />{/if}
      </button>
    {/each}
  </div>
  <span class="across">Commits →</span>
  <figcaption>
    Each mark is a file, with the verdict on its hardest function. The top right is hard to read and often
    changed: work there pays back first.
    {#if plot.omitted > 0}Not drawn: {counted(plot.omitted, 'calmer file')}.{/if}
  </figcaption>
</figure>

<style>
  .area {
    position: relative;
    height: 240px;
    margin: var(--space-2) var(--space-4) var(--space-5) 52px;
    border-bottom: 1px solid var(--border-strong);
  }
  .level {
    position: absolute;
    inset-inline: 0;
    border-top: 1px solid var(--border);
  }
  .level span {
    position: absolute;
    right: calc(100% + 14px);
    translate: 0 -50%;
  }
  .step {
    position: absolute;
    top: calc(100% + 10px);
    translate: -50% 0;
  }
  .name {
    position: absolute;
    max-width: 30%;
    translate: -14px 50%;
    background: var(--surface);
  }
  .across {
    align-self: flex-end;
  }
  button {
    position: absolute;
    display: grid;
    place-content: center;
    width: 20px;
    height: 20px;
    translate: -50% 50%;
    border: 1px solid var(--tone);
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: 10px;
  }
  button[data-tone='neutral'] {
    width: 10px;
    height: 10px;
  }
  button:is(:hover, :focus-visible) {
    z-index: 1;
    outline: 2px solid var(--accent);
  }
</style>
