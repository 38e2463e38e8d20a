<script lang="ts">
  import type { Assessment } from '../../engine/survey/model';
  import Dialog from '../kit/Dialog.svelte';
  import Picture from './Picture.svelte';

  let { detail, text, onclose }: { detail: Assessment; text?: string; onclose: () => void } = $props();
</script>

<Dialog
  title="{detail.summary.qualifiedName}{text === undefined ? '' : ', rewritten'}"
  size="large"
  {onclose}
>
  <Picture {detail} {text} onleave={onclose} />
</Dialog>
