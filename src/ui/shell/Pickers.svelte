<script lang="ts">
  import LanguagePicker from '../editor/LanguagePicker.svelte';
  import ProfilePicker from '../profile/ProfilePicker.svelte';
</script>

<LanguagePicker />
<ProfilePicker />
