import type { Prose } from '../../engine/text/prose';

export interface Notice {
  text: Prose;
  action?: { label: string; run: () => void };
  /** A failure stays until it is dismissed. */
  failure?: boolean;
}

const MOST_AT_ONCE = 3;
const LIFETIME = { plain: 5_000, withAction: 12_000 };

/** The toasts at the foot of the page. */
class Notices {
  shown = $state.raw<readonly Notice[]>([]);

  show(text: Prose, action?: Notice['action']): Notice {
    const notice = this.#add({ text, action });
    setTimeout(() => this.dismiss(notice), action ? LIFETIME.withAction : LIFETIME.plain);
    return notice;
  }

  undoable(text: Prose, undo: () => void): Notice {
    return this.show(text, { label: 'Undo', run: undo });
  }

  fail(text: Prose, action?: Notice['action']): Notice {
    return this.#add({ text, action, failure: true });
  }

  dismiss(notice: Notice | undefined): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }

  #add(notice: Notice): Notice {
    this.shown = [...this.shown.filter(({ text }) => text !== notice.text), notice].slice(-MOST_AT_ONCE);
    return notice;
  }
}

export const notices = new Notices();
