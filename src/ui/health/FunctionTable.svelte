<script lang="ts">
  import { percent, type JudgedFunction } from '../../engine/report/health';
  import { DISPLAY_CAPS } from '../../engine/survey/rank';
  import { capitalised } from '../../engine/text/prose';
  import type { FunctionId } from '../../engine/text/source';
  import Button from '../kit/Button.svelte';
  import Prose from '../kit/Prose.svelte';
  import VerdictBadge from '../kit/VerdictBadge.svelte';

  interface Props {
    title: string;
    intro: string;
    /** Said in place of the table when there are no rows. */
    none: string;
    rows: JudgedFunction[];
    onopen: (id: FunctionId) => void;
  }

  /** Thousands of rows at once would hold up the page. */
  const STEP = 200;

  let { title, intro, none, rows, onopen }: Props = $props();
  let shown: number = $state(DISPLAY_CAPS.overview);
  const hidden = $derived(rows.length - shown);
</script>

<section class="stack" aria-label={title}>
  <div>
    <h3>{title}</h3>
    <p class="muted">{rows.length > 0 ? intro : none}</p>
  </div>
  {#if rows.length > 0}
    <table class="data-table">
      <thead>
        <tr>
          <th>Function and reason</th><th class="number size">Lines</th><th class="number verdict">
            Verdict
          </th>
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, shown) as { path, summary, judgement } (`${path} ${summary.key}`)}
          <tr>
            <td>
              <button type="button" class="text-link name" onclick={() => onopen({ path, key: summary.key })}>
                {summary.qualifiedName}
              </button>
              <span class="place muted small truncate keep-end" title={path}>
                <bdi>{path}:{summary.line}</bdi>
              </span>
              <p><Prose text={capitalised(judgement.headline)} /></p>
            </td>
            <td class="number size">{summary.metrics.loc}</td>
            <td class="number">
              <VerdictBadge verdict={judgement.verdict} isInControl />
              {#if judgement.verdict !== 'ESSENTIAL' && judgement.accidentalShare > 0}
                <p class="muted small">{percent(judgement.accidentalShare)} can go</p>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#if hidden > 0}
    <div>
      <Button onclick={() => (shown += STEP)}>
        {hidden > STEP ? `Show ${STEP} more of` : 'Show all'}
        {rows.length.toLocaleString('en')}
      </Button>
    </div>
  {/if}
</section>

<style>
  table {
    table-layout: fixed;
  }
  td {
    vertical-align: baseline;
    overflow-wrap: anywhere;
  }
  tr > :first-child {
    padding-left: 0;
  }
  tr > :last-child {
    padding-right: 0;
  }
  .size {
    width: 4.4em;
  }
  .verdict {
    width: 9em;
  }
  .name {
    margin-right: var(--space-1);
    font-family: var(--font-code);
    font-weight: 600;
  }
  .place {
    display: inline-block;
    max-width: 100%;
    vertical-align: bottom;
  }
  @container (width < 500px) {
    .size {
      display: none;
    }
    .verdict {
      width: 7.8em;
    }
  }
</style>
