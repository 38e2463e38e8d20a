<!-- A button that asks for one JSON file. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';

  interface Props extends ComponentProps<typeof Button> {
    /** Names the file input. */
    asksFor: string;
    onfile: (file: File) => Promise<unknown>;
  }

  let { asksFor, onfile, ...rest }: Props = $props();
  let picker = $state<HTMLInputElement>();

  async function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> {
    const file = input.files?.[0];
    // Otherwise choosing the same file again would do nothing.
    if (file) await onfile(file).finally(() => (input.value = ''));
  }
</script>

<Button {...rest} onclick={() => picker?.click()} />
<input bind:this={picker} type="file" accept=".json" aria-label={asksFor} hidden {onchange} />
