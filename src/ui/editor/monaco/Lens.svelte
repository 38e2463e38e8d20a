<script lang="ts">
  import type { editor } from 'monaco-editor/editor';
  import { METRIC_NAMES } from '../../../engine/metrics/profiles';
  import type { FunctionSummary } from '../../../engine/survey/model';
  import type { Verdict } from '../../../engine/verdict/model';
  import { inWords } from '../../kit/metric-labels';
  import type { CodeEditor } from './setup';
  import Badge from '../../kit/Badge.svelte';
  import VerdictBadge from '../../kit/VerdictBadge.svelte';

  interface Props {
    view: CodeEditor;
    model: editor.ITextModel;
    summary: FunctionSummary;
    line: number;
    verdict?: Verdict;
  }

  const HEIGHT = 24;

  let { view, model, summary, line, verdict }: Props = $props();
  const afterLineNumber = $derived(line - 1);
  const indent = $derived(line <= model.getLineCount() ? /^\s*/.exec(model.getLineContent(line))?.[0] : '');

  /** A zone above the viewport would push the code down, so the scroll position makes up for it. */
  function changeZones(change: (zones: editor.IViewZoneChangeAccessor) => void): void {
    const anchor = view.getVisibleRanges()[0]?.startLineNumber ?? 1;
    const top = view.getTopForLineNumber(anchor);
    view.changeViewZones(change);
    if (anchor > 1) view.setScrollTop(view.getScrollTop() + view.getTopForLineNumber(anchor) - top);
  }

  function asZone(domNode: HTMLElement): () => void {
    let id = '';
    changeZones(
      (zones) =>
        (id = zones.addZone({ afterLineNumber, heightInPx: HEIGHT, domNode, suppressMouseDown: true })),
    );
    return () => changeZones((zones) => zones.removeZone(id));
  }
</script>

<div {@attach asZone}>
  <div class="lens row muted figures">
    {#if indent}<span class="indent">{indent}</span>{/if}
    {#if verdict}<VerdictBadge {verdict} isInControl />{/if}
    {#if summary.partlyParsed}<Badge tone="warning">Partly parsed</Badge>{/if}
    {#each METRIC_NAMES as metric (metric)}
      <span class:flagged={summary.flags.some((flag) => flag.metric === metric)}>
        {inWords(metric, summary.metrics)}
      </span>
    {/each}
  </div>
</div>

<style>
  .lens {
    --gap: 10px;
    height: 100%;
    font: 11px / 1.5 var(--font-ui);
    white-space: nowrap;
  }
  .indent {
    margin-right: -10px;
    font: 13px var(--font-code);
    white-space: pre;
    tab-size: 4;
  }
  .flagged {
    color: var(--text);
    font-weight: 600;
  }
</style>
