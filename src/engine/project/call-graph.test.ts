import { expect, test } from 'vitest';
import { outlineFor } from '../../../grammars/testing';
import { factsOf } from '../patterns/file-facts';
import { CallGraph } from './call-graph';

async function callers(language: string, files: Record<string, string>, path: string, key: string) {
  const facts = await Promise.all(
    Object.entries(files).map(
      async ([name, text]) => [name, factsOf(await outlineFor(language, text), [])] as const,
    ),
  );
  const { certain, possible } = new CallGraph(new Map(facts)).callersOf({ path, key });
  return { certain: certain.map(({ fn }) => fn.name), possible: possible.map(({ fn }) => fn.name) };
}

test('follows imports, and leaves an unknown receiver unknown', async () => {
  const files = {
    'lib/store.js': 'export function save() {}\nfunction near() { save(); }',
    'lib/other.js': 'export function save() {}',
    'a.js': "import { save } from './lib/store.js';\nfunction named() { save(); }",
    'b.js': "import * as store from './lib/store';\nfunction qualified() { store.save(); }",
    'c.js':
      "import { save } from './lib/other';\nfunction elsewhere() { save(); }\nfunction unknown(db) { db.save(); }",
  };
  expect(await callers('javascript', files, 'lib/store.js', 'save')).toEqual({
    certain: ['near', 'named', 'qualified'],
    possible: ['unknown'],
  });
});

test("a Go package's files share their names", async () => {
  const files = {
    'p/a.go': 'func save() {}\n',
    'p/b.go': 'func same() { save() }\n',
    'q/a.go': 'func save() {}\nfunc other() { save() }\n',
  };
  expect(await callers('go', files, 'p/a.go', 'save')).toEqual({ certain: ['same'], possible: [] });
});
