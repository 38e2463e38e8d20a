<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { counted } from '../../../engine/text/prose';
  import { handedIn } from '../../../lessons/course';
  import { stepsDone, workOn } from '../../../lessons/progress';
  import { asNewWorkspace } from '../../../workspace/storage/format';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import { exportWorkspace } from '../../workspaces/export';
  import { classroom } from '../classroom.svelte';
  import LinkField from '../LinkField.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const { course, lessons } = $derived(classroom);
  const done = $derived(lessons.reduce((sum, lesson) => sum + stepsDone(workOn(course, lesson), lesson), 0));
  const total = $derived(lessons.flatMap(({ steps }) => steps).length);
  const isNamed = $derived(course.learner.trim() !== '');
  const contents = $derived(handedIn(classroom.contents));
</script>

<Dialog
  title="Send my answers"
  description="You have done {done} of {counted(
    total,
    'step',
  )}. The link contains your predictions, the hints you took and your code. Nothing is sent until you pass it to your teacher."
  {onclose}
>
  <label class="stack">
    <span class="section-title">Your name</span>
    <input
      class="field"
      autocomplete="name"
      value={course.learner}
      oninput={(event) => classroom.update({ learner: event.currentTarget.value })}
    />
  </label>
  {#if isNamed}
    <LinkField label="Answers link" {contents} />
  {:else}
    <p class="muted">Give a name, so that your teacher can tell the answers apart.</p>
  {/if}
  {#snippet footer()}
    <Button icon={Download} disabled={!isNamed} onclick={() => exportWorkspace(asNewWorkspace(contents))}>
      Download as a file
    </Button>
  {/snippet}
</Dialog>
