<!-- The left pane of a workspace that holds a course. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { onMount, type Snippet } from 'svelte';
  import Lazy from '../kit/Lazy.svelte';
  import Menu from '../kit/Menu.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { analysis, layout } from '../state';
  import { classroom } from './classroom.svelte';
  import LearnerView from './LearnerView.svelte';
  import { courseMenu } from './menu';

  let { functions }: { functions: Snippet } = $props();

  const TITLES = { learner: 'Steps', preview: 'Preview', author: 'Class', reviewer: 'Answers' };
  const loadAuthor = () => import('./author/AuthorView.svelte');
  const loadReview = () => import('./review/ReviewView.svelte');

  const role = $derived(classroom.course.role);
  const tabs = $derived([
    { id: 'lesson' as const, label: TITLES[role] },
    { id: 'functions' as const, label: 'Functions', count: analysis.hotspots.length },
  ]);

  onMount(() => {
    classroom.tab = 'lesson';
    layout.pane = 'functions';
  });
</script>

<div class="bar">
  <Tabs
    label="Lesson"
    {tabs}
    selected={classroom.tab}
    panelId="course"
    onselect={(id) => (classroom.tab = id)}
  />
  <div class="more"><Menu items={courseMenu()} icon={Ellipsis} label="Lesson actions" align="end" /></div>
</div>
<div id="course" class="fill">
  <!-- It stays mounted, so that a goal is checked whatever is in view. -->
  <section class="fill" aria-label="Lesson" data-lesson hidden={classroom.tab !== 'lesson'}>
    {#if role === 'author'}
      <Lazy load={loadAuthor} props={{}} />
    {:else if role === 'reviewer'}
      <Lazy load={loadReview} props={{}} />
    {:else}
      <LearnerView />
    {/if}
  </section>
  {#if classroom.tab === 'functions'}{@render functions()}{/if}
</div>

<style>
  .bar {
    position: relative;
  }
  .more {
    position: absolute;
    inset: 0 var(--space-2) 0 auto;
    display: flex;
    align-items: center;
  }
  .fill:not([hidden]) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
