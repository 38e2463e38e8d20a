// What the browser tests share: finding the page's parts by their accessible names, and acting as a user does.
import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const hotspots = (page: Page): Locator => page.getByRole('region', { name: 'Hotspots', exact: true });
export const panel = (page: Page): Locator => page.getByRole('tabpanel');
export const tab = (page: Page, name: string): Locator => page.getByRole('tab', { name, exact: true });
export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

/** The text area, or Monaco's input once that has arrived. */
export const codeField = (page: Page): Locator => page.getByRole('textbox', { name: 'Code', exact: true });

/** Opens the page and waits for the first result. */
export async function visit(page: Page, address = './'): Promise<void> {
  await page.goto(address);
  await expect(page.locator('[role=tabpanel] h2')).toBeAttached();
}

export async function waitForMonaco(page: Page): Promise<void> {
  await expect(page.locator('.monaco-editor .view-line').first()).toBeVisible();
}

/** Keeps Monaco away, so that the text area stays and `codeField` holds the whole file. Call it before `visit`. */
export async function withoutMonaco(page: Page): Promise<void> {
  await page.route(/MonacoEditor-.*\.js/, (route) => route.abort());
}

/** A real paste, through the clipboard, wherever the focus is. In the first example it replaces the example. */
export async function paste(page: Page, text: string): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

/** Pastes over all that the editor holds. */
export async function replaceCode(page: Page, text: string): Promise<void> {
  await codeField(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await paste(page, text);
}

export async function expectSelected(page: Page, name: string): Promise<void> {
  await expect(panel(page).getByRole('heading', { level: 2 })).toHaveText(name);
}

/** Checks what is in view for WCAG A and AA violations, in both themes. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // The legacy mode saves opening a page for each run, and only contrast differs between the themes.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    else axe.withTags(['wcag2a', 'wcag2aa', 'wcag21aa']);
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`),
    );
    expect(found).toEqual([]);
  }
}
