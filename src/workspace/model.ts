import type { Profile } from '../engine/metrics/model';
import type { FileHistory } from '../engine/survey/rank';
import type { FileFormat, Newline } from '../engine/text/encoding';
import type { SkippedFile, SourceFile } from '../engine/text/source';
import type { Notes } from '../engine/verdict/notes';
import type { Course } from '../lessons/model';

export type { FileFormat, Newline, SkippedFile };

export type Exclusion = 'test' | 'generated' | 'minified' | 'vendored' | 'git-ignored';

export interface WorkspaceFile extends SourceFile {
  /** Absent means UTF-8 with `\n`. Its line numbers are those of the starting text. */
  format?: FileFormat;
  /** For a notebook: its JSON as it was opened, which `format` describes. `text` is its cells as one module. */
  notebook?: string;
  /** The text as it was pasted or opened. Absent while `text` is still that. */
  startingText?: string;
  /** The text that changes are measured from, if the user has set one. Patches stay against `startingText`. */
  startingPoint?: string;
  /** The user chose the language, so detection leaves it be. */
  languageChosen?: boolean;
  /** Pasted or typed: its name was made up, and its language follows its text. */
  untitled?: boolean;
  /** Left out of a folder scan for this reason, until the user takes it in. */
  excluded?: Exclusion;
}

export type PanelId = 'why' | 'sketches' | 'errors' | 'design' | 'checklist';

export interface Selection {
  path?: string;
  functionKey?: string;
  panel: PanelId;
  view: 'code' | 'health';
  /** The folder, ending in a slash, that the health view is narrowed to. */
  healthScope?: string;
}

/** All that is stored and shared. Results are not part of it: they are computed again. */
export interface Workspace {
  id: string;
  name: string;
  files: WorkspaceFile[];
  skipped: SkippedFile[];
  profile: Profile;
  selection: Selection;
  notes: Notes;
  /** By path. */
  history?: Record<string, FileHistory>;
  /** Made of a folder that came with no dot-file, so that nothing could be left out as git-ignored. */
  withoutDotFiles?: boolean;
  /** Pane widths in pixels. */
  layout?: { left: number; right: number };
  /** An example that has not been edited: a paste replaces it. */
  untouchedExample?: boolean;
  /** Lessons that are being taken, written or reviewed. */
  course?: Course;
}
