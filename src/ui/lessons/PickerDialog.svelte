<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Inbox from '@lucide/svelte/icons/inbox';
  import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
  import Users from '@lucide/svelte/icons/users';
  import { builtInFor, LESSON_LANGUAGES, originalId } from '../../lessons/built-in';
  import { isTaking } from '../../lessons/course';
  import type { Course } from '../../lessons/model';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import FileButton from '../kit/FileButton.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import { layout, preferences, workspace } from '../state';
  import { classroom } from './classroom.svelte';
  import { showCollect } from './dialogs';
  import LessonList from './LessonList.svelte';
  import {
    authorFromWorkspace,
    chosenLanguage,
    isSelfStudy,
    openBuiltIn,
    openCourse,
    openLessonFile,
    selfStudy,
  } from './open';

  let { onclose }: { onclose: () => void } = $props();
  let progress = $state.raw<Course['work']>({});
  void selfStudy().then((found) => (progress = found?.course?.work ?? {}));

  const isInClass = workspace.course !== undefined && isTaking(workspace.course) && !isSelfStudy();
  /** Progress that was made without choosing a language is on the original editions. */
  const language = $derived(
    chosenLanguage() ?? (Object.keys(progress).length > 0 ? 'various' : 'javascript'),
  );
  const lessons = $derived(builtInFor(language));

  function take(id: string): Promise<void> {
    preferences.lessonLanguage = language;
    return openBuiltIn(id, language);
  }

  function planClass(): void {
    const starters = ['figures', 'guard-clauses', 'leave-alone'];
    const ids = lessons.map(({ id }) => id).filter((id) => starters.includes(originalId(id)));
    openCourse({ title: 'My class', lessons: ids }, 'author');
  }

  async function enter(open: () => unknown): Promise<void> {
    if ((await open()) === false) return;
    layout.pane = 'functions';
    onclose();
  }
</script>

{#snippet builtIn()}
  <label class="row">
    <span class="section-title">Language</span>
    <select
      class="field"
      aria-label="Language of the lessons"
      value={language}
      onchange={(event) => (preferences.lessonLanguage = event.currentTarget.value)}
    >
      {#each Object.entries(LESSON_LANGUAGES) as [id, name] (id)}<option value={id}>{name}</option>{/each}
    </select>
  </label>
  <LessonList label="Built-in lessons" {lessons} work={progress} onpick={({ id }) => enter(() => take(id))} />
{/snippet}

<Dialog
  title={isInClass ? classroom.course.title : 'Lessons'}
  description="Predict the verdict, then edit until the goal is met. Your progress is saved in this browser."
  {onclose}
>
  {#if isInClass}
    <LessonList
      label="Lessons of this class"
      lessons={classroom.lessons}
      work={classroom.course.work}
      onpick={(_, index) => enter(() => classroom.showLesson(index))}
    />
    <Disclosure title="Built-in lessons" count={lessons.length}>{@render builtIn()}</Disclosure>
  {:else}
    {@render builtIn()}
  {/if}
  {#snippet footer()}
    <span class="grow section-title">For teachers</span>
    <div class="row wrap">
      <Button icon={PencilRuler} onclick={() => enter(authorFromWorkspace)}>Make a lesson of my code</Button>
      <Button icon={Users} onclick={() => enter(planClass)}>Plan a class</Button>
      <Button icon={Inbox} onclick={showCollect}>Collect answers</Button>
      <FileButton icon={FileUp} asksFor="Lesson file" onfile={(file) => enter(() => openLessonFile(file))}>
        Open a file
      </FileButton>
    </div>
  {/snippet}
</Dialog>
