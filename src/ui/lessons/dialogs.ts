import type { ComponentProps } from 'svelte';
import { dialogs } from '../state';
import type CodeDialog from './CodeDialog.svelte';

export const showPicker = (): void => void dialogs.open(() => import('./PickerDialog.svelte'), {});
export const showPresenter = (): void => void dialogs.open(() => import('./present/Presenter.svelte'), {});
export const showHandout = (): void => void dialogs.open(() => import('./present/Handout.svelte'), {});
export const showClassLink = (): void =>
  void dialogs.open(() => import('./author/ClassLinkDialog.svelte'), {});
export const showAnswersLink = (): void =>
  void dialogs.open(() => import('./review/AnswersLinkDialog.svelte'), {});
export const showCollect = (): void => void dialogs.open(() => import('./review/CollectDialog.svelte'), {});

export function showCode(props: Omit<ComponentProps<typeof CodeDialog>, 'onclose'>): void {
  void dialogs.open(() => import('./CodeDialog.svelte'), props);
}
