<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import X from '@lucide/svelte/icons/x';
  import { lessonOf } from '../../../lessons/course';
  import { slidesOf } from '../../../lessons/slides';
  import Button from '../../kit/Button.svelte';
  import { classroom } from '../classroom.svelte';
  import Slide from './Slide.svelte';
  import Stage from './Stage.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const course = classroom.packed;
  const slides = slidesOf(course.lessons.map(lessonOf));
  let place = $state(slides.findIndex(({ lesson }) => lesson.id === classroom.lesson.id));
  const slide = $derived(slides[place]);

  /** Remote controls send Page Up and Page Down. */
  const MOVES: Record<string, number> = {
    ArrowRight: 1,
    PageDown: 1,
    ArrowLeft: -1,
    PageUp: -1,
    Home: -Infinity,
    End: Infinity,
  };

  function move(by: number): void {
    place = Math.max(0, Math.min(place + by, slides.length - 1));
  }

  function onkeydown(event: KeyboardEvent): void {
    const by = MOVES[event.key];
    if (by === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(by);
  }
</script>

<svelte:window {onkeydown} />

<Stage label="Presentation" {onclose}>
  <div class="presenter">
    <div class="screen" aria-live="polite">
      {#key place}
        {#if slide?.step}
          <Slide lesson={slide.lesson} step={slide.step} revealed={slide.revealed} />
        {:else}
          <div class="title">
            <p class="muted">{course.title}</p>
            <h2>{slide?.lesson.title}</h2>
            <p>{slide?.lesson.summary}</p>
          </div>
        {/if}
      {/key}
    </div>
    <div class="controls row">
      <span class="grow truncate muted">{slide?.lesson.title}</span>
      <Button variant="ghost" icon={ChevronLeft} label="Previous slide" onclick={() => move(-1)} />
      <span class="muted figures">{place + 1} / {slides.length}</span>
      <Button variant="ghost" icon={ChevronRight} label="Next slide" onclick={() => move(1)} />
      <Button variant="ghost" icon={X} label="Stop presenting" onclick={onclose} />
    </div>
  </div>
</Stage>

<style>
  .presenter {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
  .screen {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    font-size: max(17px, min(1.75vw, 3.1vh));
    line-height: 1.4;
  }
  .title {
    display: grid;
    align-content: center;
    gap: 0.4em;
    padding-inline: 10%;
    font-size: 1.25em;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 2.4em;
    line-height: 1.1;
    letter-spacing: -0.03em;
  }
  .controls {
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
