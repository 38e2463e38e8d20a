<script lang="ts">
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import ColouredDiff from '../kit/ColouredDiff.svelte';
  import type { TextChange } from '../state/sketched-texts';

  interface Props {
    title: string;
    description: string;
    files: TextChange[];
    onuse?: () => void;
    onclose: () => void;
  }

  let { title, description, files, onuse, onclose }: Props = $props();
  const changed = $derived(files.filter(({ before, after }) => before !== after));

  function use(): void {
    onuse?.();
    onclose();
  }
</script>

{#snippet actions()}<Button onclick={use}>Use this code</Button>{/snippet}

<Dialog
  {title}
  {description}
  size="large"
  {onclose}
  footer={onuse && changed.length > 0 ? actions : undefined}
>
  {#each changed as { path, before, after } (path)}
    <ColouredDiff {path} {before} {after} label={path} />
  {:else}
    <p>The two are the same.</p>
  {/each}
</Dialog>
