<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import X from '@lucide/svelte/icons/x';
  import { lessonOf, openLesson } from '../../../lessons/course';
  import { fileOf } from '../../../lessons/proofread';
  import Button from '../../kit/Button.svelte';
  import { classroom } from '../classroom.svelte';
  import RichText from '../RichText.svelte';
  import Listing from './Listing.svelte';
  import Stage from './Stage.svelte';
  import StepText from './StepText.svelte';

  let { onclose }: { onclose: () => void } = $props();
  let withAnswers = $state(false);
  let isWhole = $state(true);

  const course = classroom.packed;
  const lessons = $derived(isWhole ? course.lessons.map(lessonOf) : [openLesson(course)]);
</script>

<Stage label="Handout" {onclose}>
  <div class="tools row">
    <div class="options row wrap grow">
      {#if course.lessons.length > 1}
        <label class="row"><input type="checkbox" bind:checked={isWhole} />All lessons</label>
      {/if}
      <label class="row"><input type="checkbox" bind:checked={withAnswers} />With hints and answers</label>
    </div>
    <Button variant="primary" icon={Printer} onclick={() => print()}>Print</Button>
    <Button variant="ghost" icon={X} label="Close" onclick={onclose} />
  </div>
  {#each lessons as lesson (lesson.id)}
    <article>
      <p class="muted">{course.title}</p>
      <h2>{lesson.title}</h2>
      <p>{lesson.summary}</p>
      {#each lesson.files as file (file.path)}
        <figure>
          <figcaption class="muted">{file.path}</figcaption>
          <Listing {file} />
        </figure>
      {/each}
      {#each lesson.steps as step, index (step.id)}
        {@const file = fileOf(lesson, step)}
        <section class="stack">
          <h3>{index + 1}. {step.title}</h3>
          <StepText {lesson} {step} />
          {#if withAnswers && (step.kind !== 'tell' || step.hints)}
            <div class="answer stack">
              {#each step.hints?.filter(Boolean) ?? [] as hint, place (place)}
                <RichText text="**Hint {place + 1}:** {hint}" {lesson} {step} />
              {/each}
              <StepText {lesson} {step} revealed />
            </div>
          {:else if step.kind !== 'tell'}
            <div class="room"></div>
          {/if}
        </section>
        {#if withAnswers && file && step.solution}
          <figure>
            <figcaption class="muted">One solution</figcaption>
            <Listing file={{ ...file, text: step.solution }} />
          </figure>
        {/if}
      {/each}
    </article>
  {/each}
</Stage>

<style>
  .tools {
    position: sticky;
    top: 0;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .options {
    --gap: 0 var(--space-3);
  }
  label {
    --gap: var(--space-1);
  }
  article {
    max-width: 760px;
    margin: auto;
    padding: var(--space-5) var(--space-4);
    font-size: 0.9375rem;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 1.7em;
    line-height: 1.25;
    letter-spacing: -0.02em;
  }
  h3 {
    font-size: 1.1em;
  }
  figure,
  section {
    margin-top: var(--space-4);
  }
  figure {
    padding-block: var(--space-2);
    border-block: 1px solid var(--border-strong);
    font-size: 0.82em;
  }
  figcaption {
    margin-bottom: var(--space-1);
    break-after: avoid;
  }
  section {
    break-inside: avoid;
  }
  .answer {
    padding-left: var(--space-3);
    border-left: 2px solid var(--border-strong);
  }
  .room {
    height: 1.8em;
    margin-top: 1.3em;
    border-block: 1px dotted var(--border-strong);
  }
  @media print {
    .tools {
      display: none;
    }
    article {
      max-width: none;
      padding-block: 0;
      font-size: 10.5pt;
    }
    article + article {
      break-before: page;
    }
  }
</style>
