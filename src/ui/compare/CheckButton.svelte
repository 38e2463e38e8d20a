<!-- Starts a check, and stops it while it runs. It is one button, so that it keeps the focus. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import type { ComponentProps } from 'svelte';
  import type { CompareRequest } from '../../engine/compare/model';
  import Button from '../kit/Button.svelte';
  import { checkOf } from './checks';

  interface Props extends Pick<ComponentProps<typeof Button>, 'variant' | 'disabled'> {
    request: CompareRequest;
    text?: string;
  }

  let { request, text = 'Check behaviour', variant, disabled }: Props = $props();
  const check = $derived(checkOf(request));
</script>

<Button
  variant={variant === 'primary' && (check.progress || check.result) ? 'default' : variant}
  icon={check.progress ? Square : Play}
  {disabled}
  onclick={() => (check.progress ? check.stop() : check.start())}
>
  {check.progress ? 'Stop' : text}
</Button>
