import { MediaQuery } from 'svelte/reactivity';

export type Theme = 'light' | 'dark';

/** `public/theme.js` reads this key before the first paint, which IndexedDB would be too late for. */
const THEME_KEY = 'untangle.theme';
const SINGLE_KEYS_KEY = 'untangle.singleKeys';
const LESSON_LANGUAGE_KEY = 'untangle.lessonLanguage';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

/** Choices that belong to the person, not to a workspace. */
class Preferences {
  #chosenTheme = $state(recall(THEME_KEY));
  #singleKeys = $state(recall(SINGLE_KEYS_KEY) !== 'off');
  #lessonLanguage = $state(recall(LESSON_LANGUAGE_KEY));

  get theme(): Theme {
    if (this.#chosenTheme === 'light' || this.#chosenTheme === 'dark') return this.#chosenTheme;
    return systemIsDark.current ? 'dark' : 'light';
  }

  toggleTheme(): void {
    const theme = this.theme === 'dark' ? 'light' : 'dark';
    this.#chosenTheme = document.documentElement.dataset.theme = theme;
    remember(THEME_KEY, theme);
  }

  /** Whether shortcuts without a modifier are on. Speech input sets them off by accident. */
  get singleKeys(): boolean {
    return this.#singleKeys;
  }

  set singleKeys(on: boolean) {
    this.#singleKeys = on;
    remember(SINGLE_KEYS_KEY, on ? 'on' : 'off');
  }

  get lessonLanguage(): string | null {
    return this.#lessonLanguage;
  }

  set lessonLanguage(language: string) {
    this.#lessonLanguage = language;
    remember(LESSON_LANGUAGE_KEY, language);
  }
}

function recall(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function remember(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch {
    // With storage blocked, the choice lasts for this visit.
  }
}

export const preferences = new Preferences();
