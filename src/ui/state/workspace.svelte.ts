import { fingerprint } from '../../engine/text/fingerprint';
import type { FunctionId } from '../../engine/text/source';
import { notesOn, ownValue, type FunctionNotes } from '../../engine/verdict/notes';
import type { Selection, Workspace, WorkspaceFile } from '../../workspace/model';
import { withText } from '../../workspace/starting-text';
import { newWorkspace } from './new-workspace';

/** The open workspace. It is plain data that is replaced, never changed, so it can be stored or posted as it is. */
class WorkspaceState {
  current = $state.raw<Workspace>(newWorkspace());

  // Each of these wakes its readers only when its own part changes.
  readonly id = $derived(this.current.id);
  readonly files = $derived(this.current.files);
  readonly profile = $derived(this.current.profile);
  readonly notes = $derived(this.current.notes);
  readonly selection = $derived(this.current.selection);
  readonly course = $derived(this.current.course);
  readonly history = $derived(this.current.history);

  /** The file in the editor. */
  readonly file = $derived(
    this.fileAt(this.selection.path) ?? this.files.find(({ excluded }) => !excluded) ?? this.files[0],
  );
  readonly path = $derived(this.file?.path);
  readonly text = $derived(this.file?.text ?? '');
  readonly fingerprint = $derived(fingerprint(this.text));

  open(next: Workspace): void {
    this.current = next;
  }

  update(changes: Partial<Workspace>): void {
    this.current = { ...this.current, ...changes };
  }

  select(changes: Partial<Selection>): void {
    const { selection } = this.current;
    const isNew = Object.entries(changes).some(([key, value]) => selection[key as keyof Selection] !== value);
    if (isNew) this.update({ selection: { ...selection, ...changes } });
  }

  fileAt(path: string | undefined): WorkspaceFile | undefined {
    return this.files.find((file) => file.path === path);
  }

  /** When the path changes, the selection and the notes go with it. */
  updateFile(path: string, changes: Partial<WorkspaceFile>): void {
    this.update({ files: this.files.map((file) => (file.path === path ? { ...file, ...changes } : file)) });
    if (changes.path === undefined || changes.path === path) return;
    const { [path]: moved, ...functions } = this.notes.functions;
    if (moved) this.update({ notes: { ...this.notes, functions: { ...functions, [changes.path]: moved } } });
    if (this.selection.path === path) this.select({ path: changes.path });
  }

  setText(path: string, text: string): void {
    this.update({ files: this.files.map((file) => (file.path === path ? withText(file, text) : file)) });
    if (this.current.untouchedExample) this.update({ untouchedExample: undefined });
  }

  notesOn({ path, key }: FunctionId): FunctionNotes {
    return notesOn(this.notes, path, key);
  }

  updateNotes(id: FunctionId, changes: Partial<FunctionNotes>): void {
    const inFile = ownValue(this.notes.functions, id.path);
    this.setFileNotes(id.path, { ...inFile, [id.key]: { ...this.notesOn(id), ...changes } });
  }

  setFileNotes(path: string, inFile: Record<string, FunctionNotes>): void {
    this.update({ notes: { ...this.notes, functions: { ...this.notes.functions, [path]: inFile } } });
  }
}

export const workspace = new WorkspaceState();
