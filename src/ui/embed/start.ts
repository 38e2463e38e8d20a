import { mount } from 'svelte';
import type { Workspace } from '../../workspace/model';
import { workspace } from '../state';
import { linkedWorkspace } from '../workspaces/start';
import Embed from './Embed.svelte';

/** Shows the link in the address, or `withoutLink` if there is none. Nothing here saves or registers anything. */
export async function startEmbed(withoutLink: Workspace): Promise<void> {
  const theme = new URLSearchParams(location.search).get('theme');
  if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
  addEventListener('hashchange', () => location.reload());
  const shown = location.hash ? await linkedWorkspace() : withoutLink;
  // There is no lesson pane here, so a verdict that a lesson kept back could never be revealed.
  if (shown) workspace.open({ ...shown, course: undefined });
  mount(Embed, { target: document.body, props: { isReadable: shown !== undefined } });
}
