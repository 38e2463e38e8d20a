import { DEFAULT_PROFILE } from '../../engine/metrics/profiles';
import { emptyNotes } from '../../engine/verdict/notes';
import type { Example } from '../../lessons/examples/model';
import type { Workspace, WorkspaceFile } from '../../workspace/model';
import { randomId } from '../../workspace/storage/format';

export const UNTITLED = 'Untitled';

export function untitledFile(text = ''): WorkspaceFile {
  return { path: 'untitled.js', language: 'javascript', text, untitled: true };
}

export function newWorkspace(name = UNTITLED, files = [untitledFile()]): Workspace {
  return {
    id: randomId(),
    name,
    files,
    skipped: [],
    profile: DEFAULT_PROFILE,
    selection: { panel: 'why', view: 'code' },
    notes: emptyNotes(),
  };
}

export function exampleWorkspace({ title, file, opensOn }: Example): Workspace {
  const blank = newWorkspace(title, [{ ...file, untitled: true }]);
  const selection = { ...blank.selection, ...(opensOn && { path: file.path, ...opensOn }) };
  return { ...blank, selection, untouchedExample: true };
}
