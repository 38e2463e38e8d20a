<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Button from '../kit/Button.svelte';
  import { openGuide } from './open';
</script>

<Button variant="ghost" icon={BookOpen} onclick={() => openGuide()}>Guide</Button>
