import { expect, test, type Locator, type Page } from '@playwright/test';
import { lessonOf } from '../src/lessons/course';
import {
  button,
  codeField,
  expectAccessible,
  hotspots,
  panel,
  PHONE,
  tab,
  visit,
  withoutMonaco,
} from './page';
import { downloaded, linkToFiles, nested, notices, status } from './saved-work';

const MARKUP = '<img src=x.png onerror=alert(1)> ![a](a.png)';
const START = `// ${MARKUP}\n${nested('ship')}`;
const SOLVED = `function ship(a) {\n  if (${Array(6).fill('a.next()').join(' && ')}) a.run();\n}\n`;

const lesson = (page: Page): Locator => page.getByRole('region', { name: 'Lesson', exact: true });
const dialog = (page: Page): Locator => page.getByRole('dialog');
const field = (page: Page, name: string): Locator => page.getByRole('textbox', { name, exact: true });

async function pick(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function author(page: Page): Promise<void> {
  await visit(page, linkToFiles({ 'ship.js': START }));
  await button(page, 'Lessons').click();
  await button(page, 'Make a lesson of my code').click();
  await field(page, 'Class title').fill('Tuesday');
  await field(page, 'Text').fill(`It is **{{nesting}} deep**. ${MARKUP}`);
  await field(page, 'Shown with the verdict').fill('A staircase.');
  await lesson(page).getByText('Lesson settings').click();
  await page.getByRole('checkbox', { name: /Hold back/ }).check();
  await pick(page, 'Add a step', 'Goal');
  await page.getByRole('spinbutton', { name: 'At most' }).fill('1');
  await button(page, 'Add a hint').click();
  await field(page, 'Hint 1').fill('Try `&&`.');
  await expectAccessible(page);

  await button(page, 'Preview').click();
  await codeField(page).fill(SOLVED);
  await button(page, 'Keep this as the solution').click();
  await button(page, 'Back to writing').click();
  await expect(codeField(page)).toHaveValue(START);
  await pick(page, 'Add a lesson', 'Guard clauses');
  await expect(status(page)).toContainText('Saved');
  await page.reload();
}

async function predict(page: Page): Promise<void> {
  await expect(lesson(page)).toContainText(`It is 6 deep. ${MARKUP}`);
  await expect(panel(page)).toContainText('You go first');
  await expect(page.locator(':is(.accidental-line, .essential-line):not(.swatch), main img')).toHaveCount(0);
  await expectAccessible(page);
  await tab(page, 'Functions').click();
  await expect(hotspots(page)).toContainText('ship');
  await expect(hotspots(page)).not.toContainText(/Accidental|Mixed|Essential/);
  await page.keyboard.press('p');
  await expect(dialog(page)).toContainText('once you have predicted');
  await page.keyboard.press('Escape');

  await button(page, 'Go to the question').click();
  await lesson(page)
    .getByRole('button', { name: /^Essential/ })
    .press('Enter');
  await expect(lesson(page)).toContainText(/You said essential.\s+Untangle says\s+Accidental\s+A staircase./);
  await expect(panel(page).getByRole('region', { name: 'Verdict' })).toContainText('Accidental');
  await page.keyboard.press('p');
  await expect(dialog(page)).toContainText('once the checklist is complete');
  await page.keyboard.press('Escape');
}

test('a teacher writes a class, a learner takes it, and the answers come back', async ({ page, browser }) => {
  test.slow();
  await withoutMonaco(page);
  await author(page);
  await button(page, 'Hand out').click();
  await expect(dialog(page)).toContainText('Every step has its function');
  const link = await field(page, 'Class link').inputValue();
  const file = await downloaded(page, button(page, 'Download lesson file'));
  expect(JSON.parse(file).lessons).toMatchObject([
    { steps: [{}, { solution: SOLVED }] },
    'guard-clauses.javascript',
  ]);

  const learner = await (await browser.newContext()).newPage();
  await withoutMonaco(learner);
  await visit(learner, link);
  await predict(learner);
  await button(learner, 'Next').press('Enter');
  await expect(lesson(learner).getByRole('heading', { name: 'Simplify it' })).toBeFocused();
  await button(learner, 'Show hint 1 of 1').click();
  await codeField(learner).fill('function ship(a) {}');
  await expect(lesson(learner)).toContainText('It no longer uses next, run and a.');
  await codeField(learner).fill(SOLVED);
  await expect(lesson(learner).getByRole('status')).toContainText('Goal met');
  await button(learner, 'Next lesson').click();
  await expect(codeField(learner)).toHaveValue(/refund/);
  await button(learner, 'Send my answers').click();
  await field(learner, 'Your name').fill('=Table 4');
  const answers = await field(learner, 'Answers link').inputValue();
  await learner.context().close();

  await page.keyboard.press('Escape');
  await button(page, 'Collect answers').click();
  await field(page, 'Links').fill(`Here is mine: ${answers}`);
  await button(page, 'Add').click();
  await expect(lesson(page)).toContainText('1 essential · 0 mixed · 0 accidental. Untangle says accidental.');
  await expect(lesson(page)).toContainText('0 of 1 met the goal · 1 not run yet');
  await button(page, 'Run their code').click();
  await expect(lesson(page).getByRole('article', { name: 'Simplify it' })).toContainText(
    /Table 4.*Met\s*1 hint/s,
  );
  await expectAccessible(page);
  expect(await downloaded(page, button(page, 'Export CSV'))).toContain(
    `"'=Table 4","Linked","Simplify it","Met","",1,"No"\r\n`,
  );
  await button(page, 'Code by =Table 4').click();
  await expect(dialog(page)).toContainText('a.next() && a.next()');
  await page.keyboard.press('Escape');
  await button(page, 'Add answers').click();
  await field(page, 'Links').fill(`mine: ${answers}\nand ${link} and ${answers.slice(0, -40)}`);
  await button(page, 'Add').click();
  await expect(dialog(page)).toContainText(
    /Added 1 set.*Link 2: It holds no answers.*Link 3: This link is cut/s,
  );
  await page.keyboard.press('Escape');

  const upload = (text: string) =>
    page.getByLabel('Open files').setInputFiles({
      name: 'a.untangle-lesson.json',
      mimeType: 'application/json',
      buffer: Buffer.from(text),
    });
  await upload(file.slice(0, 200));
  await expect(notices(page)).toContainText('is cut short or damaged');
  await upload(file);
  await expect(panel(page)).toContainText('You go first');

  await pick(page, 'Lesson actions', 'Present');
  await expect(dialog(page)).toContainText('1 / 10');
  await page.keyboard.press('ArrowRight');
  await expect(dialog(page)).toContainText(`It is 6 deep. ${MARKUP}`);
  await expect(dialog(page)).not.toContainText('A staircase.');
  await page.keyboard.press('ArrowRight');
  await expect(dialog(page)).toContainText(/Accidental\s+A staircase./);
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await pick(page, 'Lesson actions', 'Printable handout');
  await expect(dialog(page)).toContainText(`// ${MARKUP}`);
  await expect(dialog(page)).toContainText(`It is 6 deep. ${MARKUP}`);
  await expect(dialog(page).locator('img, a')).toHaveCount(0);
  await expect(dialog(page)).not.toContainText('A staircase.');
  await page.getByRole('checkbox', { name: 'With hints and answers' }).check();
  await expect(dialog(page)).toContainText('A staircase.');
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('main')).toBeHidden();
  await expect(dialog(page).getByRole('heading', { name: 'Guard clauses' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a built-in lesson is taken, and its progress kept', async ({ page }) => {
    await visit(page);
    await button(page, 'Lessons').tap();
    await expect(dialog(page).getByRole('listitem')).toHaveCount(18);
    const language = page.getByRole('combobox', { name: 'Language of the lessons' });
    await language.selectOption('various');
    await expectAccessible(page);
    await page.getByRole('button', { name: /^Guard clauses/ }).tap();
    await lesson(page)
      .getByRole('button', { name: /^Accidental/ })
      .tap();
    await expect(lesson(page)).toContainText('Untangle agrees');
    await button(page, 'Next').tap();
    await button(page, 'Edit the code').tap();
    await codeField(page).fill(lessonOf('guard-clauses').steps[1]!.solution!);
    await button(page, 'Back to the lesson').tap();
    await expect(lesson(page)).toContainText('It now reads like the policy');
    await expect(status(page)).toContainText('Saved');

    await page.reload();
    await expect(lesson(page)).toContainText('Goal met');
    await button(page, 'Lessons').tap();
    await expect(page.getByRole('button', { name: /^Guard clauses/ })).toContainText('Done');
    await expect(language).toHaveValue('various');

    await language.selectOption('javascript');
    await page.getByRole('button', { name: /^Kata: the bicycle/ }).tap();
    await pick(page, 'Lesson actions', 'Present');
    await page.setViewportSize({ width: 1366, height: 768 });
    await button(page, 'Next slide').click();
    const code = dialog(page).getByRole('group', { name: 'Code' });
    await expect(code.getByText('No such rental')).toBeInViewport();
    await expect.poll(() => code.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  });
});
