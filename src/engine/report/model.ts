import type { Finding } from '../findings/model';
import type { Profile } from '../metrics/model';
import type { RewrittenFile } from '../sketches/rewrite-file';
import type { Simplest } from '../sketches/simplest/model';
import type { FileSurvey } from '../survey/model';
import type { FileHistory } from '../survey/rank';
import type { FileFormat } from '../text/encoding';
import type { SkippedFile, SourceFile } from '../text/source';
import type { Notes } from '../verdict/notes';
import type { FunctionDetail } from './detail';

export const REPORT_FORMATS = ['md', 'json', 'patch', 'summary'] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];

export interface ReportFile extends SourceFile {
  format?: FileFormat;
  /** For a notebook: its JSON, of which `text` is the code. */
  notebook?: string;
  /** For a file that was cleaned before analysis: its text on disk, which has as many lines, and what went. */
  cleanUp?: { original: string; removed: string[] };
}

export interface SurveyedFile {
  file: ReportFile;
  survey: FileSurvey;
}

export interface ReportRequest {
  format: ReportFormat;
  /** Every function, every sketch, and no display caps. */
  all: boolean;
  /** A patch holds the simplest forms, with what they assume, in place of exact steps alone. */
  simplest?: boolean;
  profile: Profile;
  files: SurveyedFile[];
  skipped: SkippedFile[];
  notes?: Notes;
  histories?: ReadonlyMap<string, FileHistory>;
}

/** What the deep pass added to one file's survey. */
export interface FileResult extends SurveyedFile {
  /** By function key. */
  details: Map<string, FunctionDetail>;
  /** By function key, for JSON. */
  simplest: Map<string, Simplest>;
  /** Those of all its functions, its classes and its top level. Absent if it was not read for them. */
  findings?: Finding[];
  /** For a patch: the text after its rewrites. */
  rewritten?: string;
  assumes?: RewrittenFile['assumes'];
  /** Why the deep pass over this file is incomplete. */
  problem?: string;
}

/** All that a report is written from. It is plain data that crosses a worker boundary. */
export interface ReportData extends Omit<ReportRequest, 'files'> {
  files: FileResult[];
  /** Those between files. */
  findings: Finding[];
  /** Why they are missing. */
  problem?: string;
}
