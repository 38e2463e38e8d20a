<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Inbox from '@lucide/svelte/icons/inbox';
  import Link from '@lucide/svelte/icons/link';
  import Button from '../../kit/Button.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import { workspace } from '../../state';
  import { classroom } from '../classroom.svelte';
  import { showClassLink, showCollect } from '../dialogs';
  import PaneFrame from '../PaneFrame.svelte';
  import {
    lessonAdditions,
    moveLesson,
    moveStep,
    preview,
    removeLesson,
    removeStep,
    stepAdditions,
  } from './actions';
  import { STEP_KINDS, wholeNumber } from './drafts';
  import Outline from './Outline.svelte';
  import StepForm from './StepForm.svelte';
  import TextField from './TextField.svelte';

  const { course, lessons, lesson, step } = $derived(classroom);
  const total = $derived(lessons.reduce((sum, { minutes = 0 }) => sum + minutes, 0));

  function rename(title: string): void {
    classroom.update({ title });
    workspace.update({ name: title });
  }
</script>

<PaneFrame>
  <TextField label="Class title" value={course.title} onchange={rename} />
  <Button icon={Inbox} onclick={showCollect}>Collect answers</Button>
  <Outline
    noun="lesson"
    heading={total > 0 ? `Lessons · ${total} min` : 'Lessons'}
    rows={lessons.map(({ id, title, minutes }) => ({ id, title, aside: minutes ? `${minutes} min` : '' }))}
    open={classroom.lessonIndex}
    additions={lessonAdditions()}
    onopen={(index) => classroom.showLesson(index)}
    onmove={moveLesson}
    onremove={removeLesson}
  />
  <Disclosure title="Lesson settings">
    <p class="muted small">The code in the editor, with its profile, is what learners start from.</p>
    <TextField
      label="Lesson title"
      value={lesson.title}
      onchange={(title) => classroom.editLesson({ title })}
    />
    <TextField
      label="Summary"
      value={lesson.summary}
      onchange={(summary) => classroom.editLesson({ summary })}
    />
    <TextField
      label="Minutes"
      value={String(lesson.minutes || '')}
      onchange={(text) => classroom.editLesson({ minutes: wholeNumber(text) })}
    />
    <label class="row">
      <input
        type="checkbox"
        checked={lesson.gateSketches}
        onchange={(event) => classroom.editLesson({ gateSketches: event.currentTarget.checked })}
      />
      Hold back sketches and the plan until the checklist is complete
    </label>
  </Disclosure>
  <Outline
    noun="step"
    heading="Steps"
    rows={lesson.steps.map(({ id, title, kind }) => ({ id, title, aside: STEP_KINDS[kind].label }))}
    open={classroom.stepIndex}
    additions={stepAdditions()}
    onopen={(index) => classroom.showStep(index)}
    onmove={moveStep}
    onremove={removeStep}
  />
  {#key `${lesson.id} ${step.id}`}<StepForm />{/key}
  {#snippet footer()}
    <Button icon={Eye} onclick={preview}>Preview</Button>
    <Button variant="primary" icon={Link} onclick={showClassLink}>Hand out</Button>
  {/snippet}
</PaneFrame>
