<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import SearchX from '@lucide/svelte/icons/search-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { detectLanguage } from '../../workspace/intake';
  import { languageName } from '../editor/language';
  import EmptyState from '../kit/EmptyState.svelte';
  import { analysis, workspace } from '../state';

  const survey = $derived(analysis.survey);
</script>

{#if !/\S/.test(workspace.text)}
  <EmptyState
    icon={ClipboardPaste}
    title="Nothing to analyse yet"
    text="Paste or type some code, or drop files on the page. It never leaves your browser."
  />
{:else if analysis.unread}
  <EmptyState icon={SearchX} title={analysis.unread.title} text={analysis.unread.advice} />
{:else if survey?.failure}
  <EmptyState icon={TriangleAlert} title="This file could not be analysed" text={survey.failure} />
{:else if !survey || survey.functions.length > 0}
  <p class="muted" role="status">Analysing…</p>
{:else if survey.syntaxErrors.length > 0 && !detectLanguage(workspace.text)}
  <EmptyState
    icon={SearchX}
    title="This does not read as code"
    text="Untangle explains functions. Paste one, or a few statements with a branch or a loop. If this is code, choose its language in the language menu."
  />
{:else if survey.syntaxErrors.length > 0}
  <EmptyState
    icon={SearchX}
    title="No functions found"
    text="This does not parse as {languageName(
      survey.language,
    )}. If it is another language, choose that in the language menu."
  />
{:else}
  <EmptyState
    icon={SearchX}
    title="No functions found"
    text="This {languageName(
      survey.language,
    )} has no function, branch or loop, so there is nothing to untangle."
  />
{/if}
