import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell comes first: it opens a page in little over half the processor time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

/** The browser named by UNTANGLE_BROWSER, else one on PATH. Undefined means Playwright's own. */
export function findBrowser() {
  if (process.env.UNTANGLE_BROWSER) return process.env.UNTANGLE_BROWSER;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
