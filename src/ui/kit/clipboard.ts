import { notices } from '../state/notices.svelte';

/** Copies `text` and says so; `what` names it in the notice. */
export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notices.show(`Copied ${what}.`);
  } catch {
    notices.fail(`The browser did not allow ${what} to be copied. Select it and copy it by hand.`);
  }
}
