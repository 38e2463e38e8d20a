import { expect, test } from 'vitest';
import { asItStands } from '../as-it-stands';
import { readLink } from '../links/link';
import { wholeWorkspace } from '../links/scope';
import { contentsOf, readContents } from './format';
import { frozen, sample } from './frozen';
import { assemble, difference, partsOf } from './parts';
import { contentsSchema } from './schema';
import { readWorkspaceFile } from './workspace-file';

const CLASS = JSON.parse(frozen('v1.class.untangle.json')).workspace;
const STARTED = JSON.parse(frozen('v1.starting-point.untangle.json')).workspace;
const EDITED = JSON.parse(frozen('v1.edited.untangle.json')).workspace;
const GUESSED = JSON.parse(frozen('v1.guessed.untangle.json')).workspace;
const APPLIED = JSON.parse(frozen('v1.applied.untangle.json')).workspace;
const NOTEBOOK = JSON.parse(frozen('v1.notebook.untangle.json')).workspace;

test('a frozen class opens whole from a file and a link, and is stored whole', async () => {
  const opened = await readWorkspaceFile(new File([frozen('v1.class.untangle.json')], 'w.json'));
  expect(contentsOf(opened)).toEqual(CLASS);
  expect(contentsOf(await readLink(frozen('v1.class.link.txt').trim()))).toEqual(CLASS);
  const { puts } = difference(partsOf(opened), [new Map()]);
  expect(readContents(1, assemble(puts), 'It')).toEqual(CLASS);
});

test('a frozen starting point opens from a file and a link, and is stored', async () => {
  const opened = await readWorkspaceFile(new File([frozen('v1.starting-point.untangle.json')], 'w.json'));
  const { puts } = difference(partsOf(opened), [new Map()]);
  expect(readContents(1, assemble(puts), 'It')).toEqual(STARTED);
  const { files } = await readLink(frozen('v1.starting-point.link.txt').trim());
  expect(files).toEqual([{ ...STARTED.files[0], startingText: undefined }]);
});

test('a frozen starting text opens from a file, is stored, and is forgotten in the store too', async () => {
  const opened = await readWorkspaceFile(new File([frozen('v1.edited.untangle.json')], 'w.json'));
  const { puts } = difference(partsOf(opened), [new Map()]);
  expect(readContents(1, assemble(puts), 'It')).toEqual(EDITED);
  const files = opened.files.map(asItStands);
  expect(difference(partsOf({ ...opened, files }), [partsOf(opened)]).puts).toEqual([
    ['file:ship.py', files[0]],
  ]);
});

test('a frozen file in a guessed code page opens whole', async () => {
  const opened = await readWorkspaceFile(new File([frozen('v1.guessed.untangle.json')], 'w.json'));
  expect(contentsOf(opened)).toEqual(GUESSED);
});

test('a frozen lesson remembers that a plan was applied in it', async () => {
  const opened = await readWorkspaceFile(new File([frozen('v1.applied.untangle.json')], 'w.json'));
  expect(contentsOf(opened)).toEqual(APPLIED);
});

test('a frozen notebook opens whole and takes its edit, and a link leaves its outputs out', async () => {
  const opened = await readWorkspaceFile(new File([frozen('v1.notebook.untangle.json')], 'w.json'));
  expect(contentsOf(opened)).toEqual(NOTEBOOK);
  expect(asItStands(opened.files[0]!).notebook).toBe(
    NOTEBOOK.files[0].notebook.replace('print(1)', 'print(2)'),
  );
  expect(JSON.stringify(wholeWorkspace(opened))).not.toContain('stdout');
});

/** The names of all fields in the data, or in the schema if `inside` leads to its lists of fields. */
function fieldsIn(root: unknown, inside: (value: Record<string, unknown>) => unknown): Set<string> {
  const names = new Set<string>();
  const reached = new Set<unknown>([root]);
  for (const value of reached) {
    if (typeof value !== 'object' || !value) continue;
    for (const name of Object.keys(inside({ ...value }) ?? {})) names.add(name);
    for (const part of Object.values(value)) reached.add(part);
    if ('getter' in value && typeof value.getter === 'function') reached.add(value.getter({}));
  }
  return names;
}

test('every field of the schema is in a frozen sample', () => {
  const known = fieldsIn(contentsSchema, ({ entries }) => entries);
  const frozenFields = fieldsIn(
    [sample(), STARTED, CLASS, EDITED, GUESSED, NOTEBOOK, APPLIED],
    (value) => value,
  );
  expect([...known]).toEqual(expect.arrayContaining(['otherNewlines', 'inFile', 'sawSolution']));
  expect([...known].filter((name) => !frozenFields.has(name))).toEqual([]);
});

test('a field from a later release is kept in every object', () => {
  const byName = ['functions', 'answers', 'work', 'ship.js'];
  const later = JSON.parse(JSON.stringify(CLASS), (key, value) =>
    value?.constructor === Object && !byName.includes(key) ? { ...value, later: 1 } : value,
  );
  expect(readContents(1, later, 'It')).toEqual(later);
});

test('Windows line endings in text that a script has packed become the file’s format', () => {
  const files = [{ path: 'ship.js', language: 'javascript', text: 'a();\r\nb();\r\n' }];
  expect(readContents(1, { ...CLASS, files }, 'It').files).toMatchObject([
    { text: 'a();\nb();\n', format: { newline: '\r\n' } },
  ]);
});

test.each(['utf16le', 'latin1'] as const)(
  'a workspace file that an editor saved as %s opens',
  async (encoding) => {
    const text = JSON.stringify({
      format: 'untangle-workspace',
      version: 1,
      workspace: { ...sample(), files: [] },
    });
    const { name } = await readWorkspaceFile(new File([Buffer.from(text, encoding)], 'w.json'));
    expect(name).toBe('Café orders');
  },
);
