import { dialogs } from '../state';

export function openChangedFiles(): void {
  void dialogs.open(() => import('./ChangedDialog.svelte'), {});
}
