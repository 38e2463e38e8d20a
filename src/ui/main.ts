import { mount } from 'svelte';
import { FIRST_EXAMPLE } from '../lessons/examples/first';
import App from './shell/App.svelte';
import { workspace } from './state';
import { exampleWorkspace } from './state/new-workspace';

workspace.open(exampleWorkspace(FIRST_EXAMPLE));
mount(App, { target: document.body });
