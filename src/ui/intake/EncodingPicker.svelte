<script lang="ts">
  import { ENCODING_NAMES, PLAIN_FORMAT } from '../../engine/text/encoding';
  import Menu from '../kit/Menu.svelte';
  import { layout, workspace } from '../state';
  import { encodingChoices } from './encodings';

  const { encoding, guessed } = $derived(workspace.file?.format ?? PLAIN_FORMAT);
  const name = $derived(ENCODING_NAMES[encoding]);
  const inFull = $derived(guessed ? `${name} (guessed)` : name);
</script>

{#if workspace.file}
  <Menu items={encodingChoices(workspace.file)} align="end" chevron label="Encoding: {inFull}">
    {layout.isNarrow && guessed ? `${name}?` : inFull}
  </Menu>
{/if}
