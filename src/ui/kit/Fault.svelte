<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Button from './Button.svelte';
  import { causeOf } from './cause';
  import EmptyState from './EmptyState.svelte';

  let { title, error, onretry }: { title: string; error: unknown; onretry: () => void } = $props();
</script>

<div role="alert">
  <EmptyState icon={TriangleAlert} {title} text="{causeOf(error)} Your code is untouched.">
    <Button onclick={onretry}>Try again</Button>
  </EmptyState>
</div>
