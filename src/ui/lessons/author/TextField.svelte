<script lang="ts">
  interface Props {
    label: string;
    value?: string;
    /** With it, the field takes several lines. */
    rows?: number;
    placeholder?: string;
    onchange: (value: string) => void;
  }

  let { label, value = '', rows, placeholder, onchange }: Props = $props();
  const oninput = (event: { currentTarget: { value: string } }) => onchange(event.currentTarget.value);
</script>

<label class="stack">
  <span class="section-title">{label}</span>
  {#if rows}
    <textarea class="field" style:min-height="{rows + 0.5}lh" {rows} {value} {placeholder} {oninput}
    ></textarea>
  {:else}
    <input class="field" {value} {placeholder} {oninput} />
  {/if}
</label>
