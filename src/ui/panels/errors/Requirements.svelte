<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import X from '@lucide/svelte/icons/x';
  import type { Requirement } from '../../../engine/errors/model';
  import MarkedLine from '../../kit/MarkedLine.svelte';

  let { requirements }: { requirements: Requirement[] } = $props();

  const LOOKS = {
    true: { icon: Check, tone: 'good', mark: 'Yes' },
    false: { icon: X, tone: 'danger', mark: 'No' },
    undefined: { icon: CircleDashed, tone: 'neutral', mark: 'Open' },
  } as const;
</script>

<ul class="small" aria-label="The three yeses">
  {#each requirements as { text, holds, basis } (text)}
    <MarkedLine {...LOOKS[`${holds}`]} text="{text}." aside={basis} />
  {/each}
</ul>
