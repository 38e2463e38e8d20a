<script lang="ts">
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import Button from '../kit/Button.svelte';
  import { showPicker } from './dialogs';
</script>

<Button variant="ghost" icon={GraduationCap} onclick={showPicker}>Lessons</Button>
