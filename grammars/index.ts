import { c } from './c/entry';
import { cpp } from './cpp/entry';
import { csharp } from './csharp/entry';
import type { LanguageEntry } from './entry';
import { go } from './go/entry';
import { html, svelte, vue } from './html/entry';
import { java } from './java/entry';
import { javascript } from './javascript/entry';
import { kotlin } from './kotlin/entry';
import { php } from './php/entry';
import { python } from './python/entry';
import { ruby } from './ruby/entry';
import { rust } from './rust/entry';
import { swift } from './swift/entry';
import { tsx, typescript } from './typescript/entry';

export type { LanguageEntry };

export const LANGUAGES: readonly LanguageEntry[] = [
  rust,
  go,
  typescript,
  tsx,
  javascript,
  python,
  java,
  c,
  cpp,
  csharp,
  kotlin,
  swift,
  ruby,
  php,
  svelte,
  vue,
  html,
];

export function languageEntry(id: string | undefined): LanguageEntry | undefined {
  return LANGUAGES.find((entry) => entry.id === id);
}

/**
 * Opens the message for an unknown language id, which a stored or shared workspace may hold.
 * Unlike a failed download, that is not worth another try.
 */
export const NO_GRAMMAR = 'Untangle has no grammar for';
