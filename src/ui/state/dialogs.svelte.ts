import type { Component } from 'svelte';
import { causeOf } from '../kit/cause';
import { notices } from './notices.svelte';

interface Closable {
  onclose: () => void;
}

/** The one dialog that is open. */
class Dialogs {
  current = $state.raw<{ content: Component<Closable>; props: Closable }>();

  /** Fetches a component built on `kit/Dialog.svelte` and shows it, with `props` and an `onclose`. */
  async open<Props extends Closable>(
    load: () => Promise<{ default: Component<Props> }>,
    props: Omit<NoInfer<Props>, 'onclose'>,
  ): Promise<void> {
    try {
      const content = (await load()).default as Component<Closable>;
      this.current = { content, props: { ...props, onclose: () => this.close() } };
    } catch (error) {
      notices.fail(`That part of the page could not be fetched. ${causeOf(error)}`);
    }
  }

  close(): void {
    this.current = undefined;
  }
}

export const dialogs = new Dialogs();
