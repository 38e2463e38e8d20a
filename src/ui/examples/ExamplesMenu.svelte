<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { EXAMPLES, type ExampleEntry } from '../../lessons/examples/catalogue';
  import { languageName } from '../editor/language';
  import { causeOf } from '../kit/cause';
  import Menu from '../kit/Menu.svelte';
  import { notices } from '../state';
  import { exampleWorkspace } from '../state/new-workspace';
  import { saving } from '../workspaces/saving.svelte';

  async function open({ shows, load }: ExampleEntry): Promise<void> {
    try {
      saving.open(exampleWorkspace(await load()));
    } catch (error) {
      notices.fail(`The example “${shows}” could not be fetched. ${causeOf(error)}`);
    }
  }

  const items = [
    { heading: 'Each opens as a new workspace' },
    ...EXAMPLES.map((example) => ({
      label: example.shows,
      hint: languageName(example.language),
      onselect: () => void open(example),
    })),
  ];
</script>

<Menu {items} icon={FlaskConical} align="end">Examples</Menu>
