import { expect, test } from 'vitest';
import { notesOn } from '../../engine/verdict/notes';
import { frozen, sample } from './frozen';
import { readWorkspaceFile, workspaceFileName, writeWorkspaceFile } from './workspace-file';

const read = (text: string) => readWorkspaceFile(new File([text], 'w.json'));
const fileWith = (changes: object) => writeWorkspaceFile({ ...sample(), ...changes });

test('the frozen file opens whole, as a new workspace', async () => {
  const workspace = await read(frozen('v1.untangle.json'));
  expect(workspace.id).not.toBe('sample');
  expect({ ...workspace, id: 'sample' }).toEqual(sample());
  expect(notesOn(workspace.notes, '__proto__', '__proto__')).toEqual({ note: 'An odd name.' });
  expect(notesOn(workspace.notes, 'src/orders.py', 'constructor').answers).toEqual({ prototype: true });
});

test('a field from a later release is kept', async () => {
  expect(await read(fileWith({ colour: 'teal' }))).toMatchObject({ colour: 'teal' });
});

test('a file cannot choose its id, and so cannot overwrite a workspace', async () => {
  const text = JSON.stringify({ format: 'untangle-workspace', version: 1, workspace: sample() });
  expect((await read(text)).id).not.toBe('sample');
});

test('a selection that leads nowhere falls back to the first file', async () => {
  const { selection } = await read(
    fileWith({ selection: { path: 'gone.py', panel: 'future', view: 'code' } }),
  );
  expect(selection).toEqual({ path: 'src/orders.py', panel: 'why', view: 'code' });
});

const source = (path: string, text = '') => ({ path, language: 'go', text });

test.each([
  ['', 'is not an Untangle workspace file.'],
  ['{"name":"a package"}', 'is not an Untangle workspace file.'],
  [frozen('v1.untangle.json').slice(0, 500), 'is cut short or damaged.'],
  ['{"format":"untangle-workspace"}', 'is damaged: it has no format version.'],
  ['{"format":"untangle-workspace","version":1,"workspace":7}', 'is damaged: it does not hold a workspace.'],
  ['{"format":"untangle-workspace","version":99}', 'was made by a newer version of Untangle (format 99).'],
  [
    fileWith({ files: [{ path: 'a', language: 'go' }] }),
    'is damaged: “files.0.text” is missing or not valid.',
  ],
  [fileWith({ files: [source('a'), source('a')] }), 'is damaged: “files” is missing or not valid.'],
  [fileWith({ notes: { functions: [], dismissed: [] } }), 'is damaged: “notes.functions” is missing'],
  [
    fileWith({ files: Array.from({ length: 20_001 }, (_, index) => source(`${index}`)) }),
    'is over the limit of 20,000 source files',
  ],
  [fileWith({ files: [source('a.go', 'x'.repeat(11 * 2 ** 20))] }), 'was refused because of a.go.'],
])('bad file %# is refused with its cause', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(`“w.json” ${cause}`);
});

test('a huge file is refused unread', async () => {
  const huge = {
    name: 'w.json',
    size: 2 ** 30,
    arrayBuffer: () => Promise.reject(new Error('It was read.')),
  };
  await expect(readWorkspaceFile(huge)).rejects.toThrow('over the limit of 300 MB');
});

test('any name makes a plain file name', () => {
  expect(['Café / orders?', '../..'].map((name) => workspaceFileName(name))).toEqual([
    'Café-orders.untangle.json',
    'workspace.untangle.json',
  ]);
});
