<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { counted } from '../../../engine/text/prose';
  import { startCourse } from '../../../lessons/course';
  import { LESSON_FILE_SUFFIX, writeLessonFile } from '../../../lessons/lesson-file';
  import { proofread } from '../../../lessons/proofread';
  import { workspaceFileName } from '../../../workspace/storage/workspace-file';
  import Button from '../../kit/Button.svelte';
  import Callout from '../../kit/Callout.svelte';
  import { causeOf } from '../../kit/cause';
  import Dialog from '../../kit/Dialog.svelte';
  import { download } from '../../kit/download';
  import Prose from '../../kit/Prose.svelte';
  import { analysis } from '../../state';
  import { classroom } from '../classroom.svelte';
  import LinkField from '../LinkField.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const course = classroom.packed;
  const own = course.lessons.filter((entry) => typeof entry !== 'string');
  const faults = Promise.all(own.map((lesson) => proofread(lesson, analysis.engine))).then(
    (found) => found.flat(),
    (error: unknown) => [`The lessons could not be checked. ${causeOf(error)}`],
  );

  function save(): void {
    download(
      workspaceFileName(course.title, LESSON_FILE_SUFFIX),
      writeLessonFile(course),
      'application/json',
    );
  }
</script>

<Dialog
  title="Hand out “{course.title}”"
  description="The link contains {counted(
    course.lessons.length,
    'lesson',
  )}, with the code, hints and solutions. Each learner gets a copy of their own. Nothing is uploaded."
  {onclose}
>
  <LinkField label="Class link" contents={startCourse(course, 'learner')} />
  <div role="status">
    {#await faults}
      <p class="muted">Checking the steps…</p>
    {:then found}
      {#if found.length > 0}
        <Callout tone="warning" icon={TriangleAlert} title="Before you hand it out">
          <ul>
            {#each found as fault, index (index)}<li><Prose text={fault} /></li>{/each}
          </ul>
        </Callout>
      {:else}
        <p class="muted">Every step has its function, and no goal is met from the start.</p>
      {/if}
    {/await}
  </div>
  {#snippet footer()}<Button icon={Download} onclick={save}>Download lesson file</Button>{/snippet}
</Dialog>
