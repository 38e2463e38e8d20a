<script lang="ts">
  import { tasks } from '../state';
</script>

{#each tasks.running as { label, progress, cancel } (cancel)}
  <span class="row">
    {label}
    <progress aria-label={label} max={progress?.total} {...progress && { value: progress.done }}></progress>
    <button class="text-link" aria-label="Cancel: {label}" onclick={cancel}>Cancel</button>
  </span>
{/each}

<style>
  progress {
    width: 80px;
    accent-color: var(--accent-solid);
  }
</style>
