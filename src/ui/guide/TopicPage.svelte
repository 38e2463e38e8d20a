<script lang="ts">
  import CodeBlock from '../kit/CodeBlock.svelte';
  import { keyboardScrollable } from '../kit/focus';
  import Prose from '../kit/Prose.svelte';
  import { folded } from './fold';
  import type { Topic } from './topic';

  let { topic }: { topic: Topic } = $props();
  const { title, explanation, remarks = [], example } = $derived(topic);
  const samples = $derived(
    'code' in example ? { Example: example.code } : { Before: example.before, After: example.after },
  );
</script>

<article class="stack" aria-label={title} {@attach keyboardScrollable}>
  <h3>{title}</h3>
  <p><Prose text={explanation} /></p>
  {#if remarks.length > 0}
    <dl>
      {#each remarks as [label, text] (label)}
        <dt>{label}</dt>
        <dd><Prose {text} /></dd>
      {/each}
    </dl>
  {/if}
  <div class="samples">
    {#each Object.entries(samples) as [label, code] (label)}
      <div class="stack">
        <h4 class="section-title">{label}</h4>
        <CodeBlock code={folded(code)} {label} language={example.language ?? 'python'} />
      </div>
    {/each}
  </div>
</article>

<style>
  article {
    --gap: var(--space-4);
    overflow: auto;
  }
  h3 {
    font-size: 1.125rem;
  }
  p,
  dl {
    max-width: 76ch;
    font-size: calc(var(--text-body) + 1px);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-2) var(--space-4);
  }
  dt {
    font-weight: 600;
  }
  .samples {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr));
    gap: var(--space-3);
  }
</style>
