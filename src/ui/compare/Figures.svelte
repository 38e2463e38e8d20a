<!-- A changed function's figures, then and now. -->
<script lang="ts">
  import type { ChangedFunction } from '../../engine/sketches/changed-functions';
  import { code, listOf } from '../../engine/text/prose';
  import Prose from '../kit/Prose.svelte';
  import Effect from '../panels/sketches/Effect.svelte';

  let { change }: { change: ChangedFunction } = $props();
  const { before, after, helpers, afterWithHelpers } = $derived(change);
</script>

<div>
  <Effect before={before.metrics} after={after.metrics} />
  {#if helpers.length > 0}
    <p class="small muted">
      <Prose
        text="Together with the new {listOf(
          helpers.map(({ name }) => code(name)),
        )}: cognitive {afterWithHelpers.cognitive}, lines {afterWithHelpers.loc}."
      />
    </p>
  {/if}
</div>
