import { expect, test } from '@playwright/test';
import { button, hotspots, panel, tab, visit, waitForMonaco } from './page';
import { linkToFiles, nested, workspaceMenu } from './saved-work';

const MARKUP = '<img src=x class=made>`<b class=made>`![](x)[a](x)';

const CODE = `const jobs = {
  '${MARKUP}'(a) {
    if (a.is('${MARKUP}')) {
      // ${MARKUP}
      if (a.b) { if (a.c) { if (a.d) { if (a.e) { if (a.f) { a.run('${MARKUP}'); } } } } }
    } else {
      throw new Error('${MARKUP}');
    }
  },
};
`;

test('markup in code, names, paths and notes stays text in every panel and in hovers', async ({ page }) => {
  const made = page.locator('.made, img[src$=x], a[href$=x], a[data-href$=x]');
  await visit(page, linkToFiles({ [`${MARKUP}.js`]: CODE, 'other.js': nested('other') }, { name: MARKUP }));
  await expect(workspaceMenu(page)).toContainText(MARKUP);
  await expect(hotspots(page)).toContainText(MARKUP);
  await expect(panel(page).getByRole('heading', { level: 2 })).toContainText(MARKUP);

  await button(panel(page), 'Overrule').click();
  await panel(page).getByRole('textbox', { name: 'Note' }).fill(MARKUP);
  for (const name of ['Sketches', 'Errors', 'Design', 'Checklist', 'Why']) {
    await tab(page, name).click();
    await expect(panel(page).locator('> :nth-child(2)')).toBeVisible();
    await expect(made).toHaveCount(0);
  }
  await expect(panel(page).getByRole('textbox', { name: 'Note' })).toHaveValue(MARKUP);

  await waitForMonaco(page);
  await page.locator('.view-line').getByText('if', { exact: true }).first().hover();
  await expect(page.locator('.monaco-hover').filter({ hasText: 'effort' })).toBeVisible();
  await expect(made).toHaveCount(0);
});
