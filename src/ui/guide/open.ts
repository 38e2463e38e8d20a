import { dialogs } from '../state';

/** Opens the Guide at a technique, finding, metric or principle. A dialog that it covers comes back after it. */
export function openGuide(topic?: string): void {
  void dialogs.open(() => import('./GuideDialog.svelte'), { topic, covered: dialogs.current });
}
