<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import Dialog from '../kit/Dialog.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import { dialogs } from '../state';
  import { loadChapters } from './chapters';
  import { search, type Chapter } from './topic';
  import TopicPage from './TopicPage.svelte';

  interface Props {
    topic?: string;
    /** The dialog to bring back. */
    covered?: typeof dialogs.current;
    onclose: () => void;
  }

  let { topic: asked, covered, onclose }: Props = $props();
  let chapters = $state.raw<Chapter[]>();
  let query = $state('');
  let chosen = $derived(asked);

  void loadChapters().then((loaded) => (chapters = loaded));

  const found = $derived(search(chapters ?? [], query));
  const topics = $derived(found.flatMap((chapter) => chapter.topics));
  const topic = $derived(topics.find(({ id }) => id === chosen) ?? topics[0]);

  function close(): void {
    onclose();
    dialogs.current = covered;
  }

  function step(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by || !topic) return;
    event.preventDefault();
    chosen = (topics[topics.indexOf(topic) + by] ?? topic).id;
  }
</script>

<Dialog title="Guide" size="large" onclose={close}>
  <div class="guide" aria-busy={!chapters}>
    <div class="index stack">
      <input
        class="field"
        type="search"
        aria-label="Search the Guide"
        placeholder="Search"
        bind:value={query}
        oninput={() => (chosen = undefined)}
        onkeydown={step}
      />
      <nav aria-label="Topics">
        {#each found as chapter (chapter.title)}
          <h3 class="section-title">{chapter.title}</h3>
          <ul>
            {#each chapter.topics as { id, title } (id)}
              <li>
                <button
                  aria-current={id === topic?.id}
                  onclick={() => (chosen = id)}
                  {@attach (button) => void (id === topic?.id && button.scrollIntoView({ block: 'nearest' }))}
                >
                  {title}
                </button>
              </li>
            {/each}
          </ul>
        {/each}
      </nav>
    </div>
    {#if topic}
      {#key topic}<TopicPage {topic} />{/key}
    {:else if chapters}
      <div role="status">
        <EmptyState icon={SearchX} title="Nothing matches" text="Try fewer words, or the start of one." />
      </div>
    {/if}
  </div>
</Dialog>

<style>
  .guide {
    display: grid;
    grid-template: minmax(0, 1fr) / 270px minmax(0, 1fr);
    gap: var(--space-5);
    height: min(640px, 100dvh - 2 * min(8dvh, 72px) - 76px);
  }
  .index {
    min-height: 0;
  }
  nav {
    overflow: auto;
    scroll-padding-block: var(--space-5);
  }
  h3 {
    padding: var(--space-2) var(--space-2) 2px;
  }
  button {
    width: 100%;
    min-height: calc(var(--control) - 2px);
    padding: 2px var(--space-2);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  @media (max-width: 720px) {
    .guide {
      grid-template: minmax(0, 1fr) minmax(0, 2fr) / minmax(0, 1fr);
      gap: var(--space-3);
    }
    .index {
      border-bottom: 1px solid var(--border);
    }
  }
</style>
