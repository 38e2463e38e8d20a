<script lang="ts">
  import { capitalised } from '../../engine/text/prose';
  import Dialog from '../kit/Dialog.svelte';
  import { preferences } from '../state';
  import { SHORTCUTS, type Shortcut } from './shortcuts';

  let { onclose }: { onclose: () => void } = $props();

  const MOD = /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  const IN_EDITOR = [
    { key: 'Mod+.', label: 'Sketches at the cursor' },
    { key: 'Mod+f', label: 'Find and replace' },
    { key: 'Mod+/', label: 'Comment lines out or in' },
    { key: 'Mod+z', label: 'Undo' },
  ];

  const keysOf = (key: string) => key.split('+').map((part) => (part === 'Mod' ? MOD : capitalised(part)));
</script>

{#snippet list(title: string, shortcuts: readonly Pick<Shortcut, 'key' | 'label'>[])}
  <h3 class="section-title">{title}</h3>
  <dl>
    {#each shortcuts as { key, label } (key)}
      <div class="row">
        <dt class="grow">{label}</dt>
        <dd>
          {#each keysOf(key) as part (part)}<kbd>{part}</kbd>{/each}
        </dd>
      </div>
    {/each}
  </dl>
{/snippet}

<Dialog title="Keyboard shortcuts" {onclose}>
  {@render list(
    'Outside the editor',
    SHORTCUTS.filter(({ inFields }) => !inFields),
  )}
  {@render list('In the editor', [...SHORTCUTS.filter(({ inFields }) => inFields), ...IN_EDITOR])}
  {#snippet footer()}
    <label class="row grow">
      <input type="checkbox" bind:checked={preferences.singleKeys} />
      Use the shortcuts that are a single key
    </label>
  {/snippet}
</Dialog>

<style>
  dl {
    columns: 240px;
    column-gap: 40px;
  }
  dl > div {
    padding-block: 3px;
    break-inside: avoid;
  }
  kbd {
    display: inline-block;
    min-width: 22px;
    margin-left: 3px;
    padding: 1px 5px;
    border: 1px solid var(--border-strong);
    border-radius: 4px;
    background: var(--surface-sunken);
    font-family: inherit;
    text-align: center;
  }
</style>
