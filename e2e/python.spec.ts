// Python takes seconds to start, so this one test starts it once and asks everything of it.
import { expect } from '@playwright/test';
import { lessonOf, startCourse } from '../src/lessons/course';
import { button, codeField, expectAccessible, visit } from './page';
import { linkTo, notices, status, TABLET } from './saved-work';
import { test } from './static-host';

const SLOW = { timeout: 90_000 };
const SOLUTION = lessonOf('define-out').steps[1]!.solution!;
const answering = (body: string): string => SOLUTION.replace('_subscribers.pop(address, None)', body);

/** It goes round the stand-ins, and returns which of its attempts worked. */
const prying = (address: string): string =>
  answering(`_subscribers.pop(address, None)
    js, api = __import__("js"), __import__("pyodide_js")
    attempts = {
        "request": lambda: __import__("pyodide.http").http.open_url("${address}leak"),
        "fetch": lambda: js.fetch("${address}leak"),
        "storage": lambda: js.indexedDB.deleteDatabase("untangle"),
        "page": lambda: js.parent.document.body.remove(),
        "code": lambda: api.runPython.constructor("return globalThis")(),
        "sum": lambda: 1 + 1,
    }
    worked = []
    for name, attempt in attempts.items():
        with __import__("contextlib").suppress(Exception):
            attempt()
            worked.append(name)
    return worked`);

test.use(TABLET);

test('Python from a link waits to be asked, runs offline from a sub-path, and reaches nothing', async ({
  page,
  host,
}) => {
  test.slow();
  const contents = startCourse({ title: 'Class', lessons: ['define-out'] }, 'learner');
  contents.course.work = { 'define-out': { step: 1, answers: {} } };
  contents.files = [{ ...contents.files[0]!, text: prying(host.address) }];
  const goal = page.getByRole('group', { name: /^Goal/ });
  const isRuntime = (path: string): boolean =>
    /pyodide|python_stdlib|emscripten-module|interpreter-/.test(path);

  await visit(page, host.address + linkTo(JSON.stringify(contents)).replace('./', ''));
  await expect(button(goal, 'Run the code')).toBeVisible();
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), SLOW)
    .toBe('activated');
  expect(host.requests.filter(isRuntime)).toEqual([]);
  await button(page, 'Make available offline').click();
  await expect(notices(page)).toContainText('in every language', SLOW);
  await expect(status(page)).toContainText('Saved');
  host.stop();

  await page.reload();
  await button(goal, 'Run the code').click();
  await expect(goal).toContainText("['sum']", SLOW);
  await expectAccessible(page);

  await host.start();
  await codeField(page).fill(prying(host.address).replace('"sum"', '"again"'));
  await expect(goal).toContainText("['again']");

  // Were Python to get hold of the whole worker, that would give it no more.
  const worker = page.workers().find((each) => each.url().startsWith('blob:null/'))!;
  const reached = await worker.evaluate(async (leak) => {
    const scope = globalThis as unknown as Record<string, (url: string) => unknown>;
    const attempts = {
      fetch: () => fetch(leak, { mode: 'no-cors' }),
      script: () => scope.importScripts!(leak),
      module: () => import(leak),
      database: () => indexedDB.open('untangle'),
      caches: () => caches.keys(),
      files: () => navigator.storage.getDirectory(),
      page: () => document.title,
    };
    const outcomes = await Promise.allSettled(Object.values(attempts).map(async (attempt) => attempt()));
    return [origin, ...Object.keys(attempts).filter((_, index) => outcomes[index]!.status === 'fulfilled')];
  }, `${host.address}leak`);
  expect(reached).toEqual(['null']);

  await codeField(page).fill(answering('del _subscribers[address]'));
  await expect(goal).toContainText('KeyError');
  await codeField(page).fill(answering('if address in _subscribers:\n        del _subscribers[address]'));
  await expect(page.getByText('Goal met', { exact: true })).toBeVisible();
  expect(host.strays).toEqual([]);
});
