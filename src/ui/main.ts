import { mount } from 'svelte';
import { FIRST_EXAMPLE } from '../lessons/examples/first';
import { isEmbed } from './embed/address';
import App from './shell/App.svelte';
import { exampleWorkspace } from './state/new-workspace';
import { start } from './workspaces/start';

const example = exampleWorkspace(FIRST_EXAMPLE);

if (isEmbed(location.href)) void import('./embed/start').then(({ startEmbed }) => startEmbed(example));
else void start(example).finally(() => mount(App, { target: document.body }));
