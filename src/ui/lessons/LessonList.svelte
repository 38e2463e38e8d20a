<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { languageEntry } from '../../../grammars';
  import type { Course, Lesson } from '../../lessons/model';
  import { stepsDone, workOn } from '../../lessons/progress';
  import Badge from '../kit/Badge.svelte';

  interface Props {
    label: string;
    lessons: readonly Lesson[];
    work: Course['work'];
    onpick: (lesson: Lesson, index: number) => void;
  }

  let { label, lessons, work, onpick }: Props = $props();

  function factsOf({ files, minutes }: Lesson): string {
    return [languageEntry(files[0]?.language)?.name, minutes && `${minutes} min`].filter(Boolean).join(' · ');
  }
</script>

<ol aria-label={label}>
  {#each lessons as lesson, index (lesson.id)}
    {@const done = stepsDone(workOn({ work }, lesson), lesson)}
    <li>
      <button class="row" onclick={() => onpick(lesson, index)}>
        <span class="number small figures" aria-hidden="true">{index + 1}</span>
        <span class="grow">
          <span class="heading row wrap">
            <strong>{lesson.title}</strong>
            {#if done === lesson.steps.length}
              <Badge tone="good" icon={Check}>Done</Badge>
            {:else if done > 0}
              <Badge tone="accent">{done} of {lesson.steps.length}</Badge>
            {/if}
            <span class="facts muted small">{factsOf(lesson)}</span>
          </span>
          <span class="muted">{lesson.summary}</span>
        </span>
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    margin-inline: calc(-1 * var(--space-2));
  }
  button {
    --gap: var(--space-3);
    width: 100%;
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  button:hover {
    background: var(--hover);
  }
  .number {
    display: grid;
    flex: none;
    place-items: center;
    width: 26px;
    height: 26px;
    border: 1px solid var(--border-strong);
    border-radius: 50%;
    color: var(--text-muted);
  }
  .heading {
    --gap: 0 var(--space-2);
  }
  strong {
    font-weight: 600;
  }
  @media (min-width: 561px) {
    .facts {
      margin-left: auto;
    }
  }
</style>
