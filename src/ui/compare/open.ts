// The dialogs of this folder, which the rest of the page opens without fetching any of it beforehand.
import { dialogs } from '../state';

/** It must start as a diff does, or code that holds one in a string would pass for one. */
const DIFF = /^\s*(?:```\w*\n)?(?:diff |--- |@@ -\d|Index: |From [\da-f]{40}|commit [\da-f]{7})/;

export function isDiff(text: string): boolean {
  return DIFF.test(text) && /^@@ -\d/m.test(text);
}

export function openTwoVersions(second = ''): void {
  void dialogs.open(() => import('./TwoVersionsDialog.svelte'), { pasted: second });
}

/** A diff is not code, so it stays out of the editor. */
export function comparePastedDiff(paste: Event, diff: string): void {
  paste.preventDefault();
  paste.stopPropagation();
  openTwoVersions(diff);
}

export function openChanges(): void {
  void dialogs.open(() => import('./ChangesDialog.svelte'), {});
}

export function openTests(): void {
  void dialogs.open(() => import('./TestsDialog.svelte'), {});
}
