<!-- What the marks on boxes mean. -->
<script lang="ts">
  import { VERDICTS } from '../kit/verdicts';

  const [Stays, Goes] = [VERDICTS.ESSENTIAL.icon, VERDICTS.ACCIDENTAL.icon];
</script>

<p class="row wrap muted small">
  <span class="row" data-tone="essential"><Stays />has to be there</span>
  <span class="row" data-tone="accidental"><Goes />can go</span>
</p>

<style>
  p {
    --gap: 0 var(--space-3);
  }
  p > span {
    --gap: var(--space-1);
    color: var(--tone);
  }
</style>
