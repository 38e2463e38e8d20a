<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';

  interface Props {
    /** The workspace's name, and the folder that holds all its files. */
    name: string;
    base: string;
    scope: string;
    onscope: (scope: string) => void;
  }

  let { name, base, scope, onscope }: Props = $props();
  const steps = $derived([
    { label: name, path: '' },
    ...[...scope.matchAll(/([^/]+)\/?/g)]
      .map((step) => ({ label: step[1], path: scope.slice(0, step.index + step[0].length) }))
      .filter(({ path }) => path.length > base.length),
  ]);
</script>

<nav class="row grow" aria-label="Scope of the overview">
  {#each steps as { label, path }, index (path)}
    {#if index > 0}<ChevronRight color="var(--text-muted)" />{/if}
    {#if index < steps.length - 1}
      <button type="button" class="text-link truncate" onclick={() => onscope(path)}>{label}</button>
    {:else}
      <span class="truncate" aria-current="location">{label}</span>
    {/if}
  {/each}
</nav>

<style>
  nav {
    --gap: 2px;
    font-weight: 500;
  }
</style>
