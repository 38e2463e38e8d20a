import { mount } from 'svelte';
import { FIRST_EXAMPLE } from '../lessons/examples/first';
import App from './shell/App.svelte';
import { exampleWorkspace } from './state/new-workspace';
import { start } from './workspaces/start';

void start(exampleWorkspace(FIRST_EXAMPLE)).finally(() => mount(App, { target: document.body }));
