<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
  import Users from '@lucide/svelte/icons/users';
  import { BUILT_IN } from '../../lessons/built-in';
  import { isTaking } from '../../lessons/course';
  import type { Course } from '../../lessons/model';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import FileButton from '../kit/FileButton.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import { layout, workspace } from '../state';
  import { classroom } from './classroom.svelte';
  import LessonList from './LessonList.svelte';
  import {
    authorFromWorkspace,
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
  const STARTER_CLASS = { title: 'My class', lessons: ['figures', 'guard-clauses', 'leave-alone'] };

  async function enter(open: () => unknown): Promise<void> {
    if ((await open()) === false) return;
    layout.pane = 'functions';
    onclose();
  }
</script>

{#snippet builtIn()}
  <LessonList
    label="Built-in lessons"
    lessons={BUILT_IN}
    work={progress}
    onpick={({ id }) => enter(() => openBuiltIn(id))}
  />
{/snippet}

<Dialog
  title={isInClass ? classroom.course.title : 'Lessons'}
  description="Predict the verdict, then edit until the engine is satisfied. Your progress is saved in this browser."
  {onclose}
>
  {#if isInClass}
    <LessonList
      label="Lessons of this class"
      lessons={classroom.lessons}
      work={classroom.course.work}
      onpick={(_, index) => enter(() => classroom.showLesson(index))}
    />
    <Disclosure title="Built-in lessons" count={BUILT_IN.length}>{@render builtIn()}</Disclosure>
  {:else}
    {@render builtIn()}
  {/if}
  {#snippet footer()}
    <span class="grow section-title">For teachers</span>
    <div class="row wrap">
      <Button icon={PencilRuler} onclick={() => enter(authorFromWorkspace)}>Make a lesson of my code</Button>
      <Button icon={Users} onclick={() => enter(() => openCourse(STARTER_CLASS, 'author'))}>
        Plan a class
      </Button>
      <FileButton icon={FileUp} asksFor="Lesson file" onfile={(file) => enter(() => openLessonFile(file))}>
        Open a file
      </FileButton>
    </div>
  {/snippet}
</Dialog>
