import { dialogs } from '../state';

const OURS = 'dialog';

/**
 * Gives an open dialog an entry in the browser's history, so that Back closes it. Call it once, from the root.
 * Taking the entry out on closing would race with other navigation, so it stays for the next dialog, and Back
 * passes through it.
 */
export function closeDialogsOnBack(): void {
  /** The address, while our entry is the current one. */
  let entered = history.state === OURS ? location.href : undefined;
  $effect(() => {
    if (!dialogs.current || history.state === OURS) return;
    history.pushState(OURS, '');
    entered = location.href;
  });
  addEventListener('popstate', () => {
    if (dialogs.current) dialogs.close();
    else if (entered === location.href) history.back();
    entered = history.state === OURS ? location.href : undefined;
  });
}
