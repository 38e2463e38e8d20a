<!-- Stands in for every panel until the learner has predicted this function's verdict. -->
<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import type { Assessment } from '../../engine/survey/model';
  import { isDone } from '../../lessons/progress';
  import { focusPane } from '../shell/focus-pane';
  import { classroom } from './classroom.svelte';
  import Button from '../kit/Button.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Figures from '../panels/why/Figures.svelte';

  let { detail }: { detail: Assessment } = $props();

  function goToQuestion(): void {
    const index = classroom.lesson.steps.findIndex(
      (step) =>
        step.kind === 'predict' && step.focus?.key === detail.summary.key && !isDone(classroom.work, step),
    );
    classroom.showStep(Math.max(index, 0));
    void focusPane('functions');
  }
</script>

<EmptyState
  icon={EyeOff}
  title="You go first"
  text="The verdict and its reasons show once you have made your prediction."
>
  <Button onclick={goToQuestion}>Go to the question</Button>
</EmptyState>
<Figures {detail} />
