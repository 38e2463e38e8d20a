<script lang="ts">
  import type { Place } from '../../../engine/patterns/site';
  import { editor } from '../../state';

  let { place }: { place: Place } = $props();
</script>

<button
  class="text-link"
  title="{place.name}, {place.path}:{place.line}"
  onclick={() => editor.goTo(place.path, { ...place, endLine: place.line })}
>
  <code>{place.name}</code>
</button>
