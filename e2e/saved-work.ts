// Steps shared by the tests of storage, links and workers.
import { expect, type Locator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { deflateSync } from 'node:zlib';
import { frozen } from '../src/workspace/storage/frozen';
import { codeField } from './page';

/** A touch device gets the plain editor, which loads at once and whose text can be read. */
export const TABLET = { hasTouch: true, isMobile: true, viewport: { width: 1280, height: 900 } };

export const nested = (name: string): string =>
  `function ${name}(a) {\n${'if (a.next()) {\n'.repeat(6)}a.run();\n${'}\n'.repeat(6)}}\n`;

export const notices = (page: Page): Locator => page.getByRole('region', { name: 'Notices' });
export const status = (page: Page): Locator => page.getByRole('contentinfo');
export const workspaceMenu = (page: Page): Locator => page.getByRole('button', { name: /^Workspace: / });

export async function typeAndSave(page: Page, text: string): Promise<void> {
  await codeField(page).fill(text);
  await expect(status(page)).toContainText('Saved');
}

export async function choose(page: Page, item: string): Promise<void> {
  await workspaceMenu(page).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function listWorkspaces(page: Page): Promise<Locator> {
  await choose(page, 'All workspaces');
  return page.getByRole('list', { name: 'Saved workspaces' }).getByRole('listitem');
}

export async function downloaded(page: Page, button: Locator): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFile(await download.path(), 'utf8');
}

export async function exported(page: Page, item: string): Promise<Buffer> {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: new RegExp(`^${item}`) }).click();
  return readFile(await (await download).path());
}

export const linkTo = (json: string): string => `./#v1.${deflateSync(json).toString('base64url')}`;

/** A link to a workspace of these JavaScript files. */
export function linkToFiles(texts: Record<string, string>, fields: object = {}): string {
  const { profile } = JSON.parse(frozen('v1.untangle.json')).workspace;
  const files = Object.entries(texts).map(([path, text]) => ({ path, language: 'javascript', text }));
  const selection = { panel: 'why', view: 'code' };
  const notes = { functions: {}, dismissed: [] };
  return linkTo(JSON.stringify({ name: 'Linked', files, skipped: [], profile, selection, notes, ...fields }));
}
