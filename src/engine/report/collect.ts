import type { Finding } from '../findings/model';
import { filesToRead, ranked as rankedFindings } from '../findings/ranking';
import type { NamesByPath } from '../project/facts';
import type { RewriteOptions, RewrittenFile } from '../sketches/rewrite-file';
import type { Simplest } from '../sketches/simplest/model';
import type { FunctionSummary } from '../survey/model';
import { DISPLAY_CAPS, rankFunctions, type RankedFunction } from '../survey/rank';
import { byPath, type FunctionId } from '../text/source';
import { notesOn, type Notes } from '../verdict/notes';
import type { FunctionDetail } from './detail';
import type { FileResult, ReportData, ReportRequest, SurveyedFile } from './model';
import { overruledHealth } from './overruled';

/** The analyser, or a stand-in for one in another thread. It must hold the request's files. */
export interface ReportEngine {
  explain(
    id: FunctionId,
    options: { notes?: Notes; everySketch?: boolean },
  ): Promise<FunctionDetail | undefined>;
  simplest(id: FunctionId): Promise<Simplest | undefined>;
  rewriteInPatch(path: string, options: RewriteOptions, reserved: NamesByPath): Promise<RewrittenFile>;
  findingsIn(path: string): Promise<Finding[]>;
  findingsBetweenFiles(): Promise<Finding[]>;
}

export interface CollectOptions {
  onProgress?: (done: number, total: number) => void;
  signal?: AbortSignal;
  /** For an engine that has several threads. */
  filesAtOnce?: number;
}

function hasNotes(notes: Notes | undefined, path: string, { key }: FunctionSummary): boolean {
  const { override, note, answers = {}, ticks = {} } = notes ? notesOn(notes, path, key) : {};
  return Boolean(override ?? note) || Object.keys({ ...answers, ...ticks }).length > 0;
}

/** The functions that get a section, in rank order. Caps never hide what the user has written. */
export function featured(request: ReportRequest): RankedFunction[] {
  const { format, all, files, notes, histories } = request;
  if (format === 'summary') return overruledHealth(request).bestTargets.slice(0, DISPLAY_CAPS.summary);
  const ranked = rankFunctions(
    files.map(({ survey }) => survey),
    histories,
  );
  if (all) return ranked;
  const cap = format === 'md' ? DISPLAY_CAPS[files.length > 1 ? 'folder' : 'file'] : Infinity;
  return ranked.filter(
    ({ path, summary }, rank) => (summary.hotspot && rank < cap) || hasNotes(notes, path, summary),
  );
}

/** As in the page's review of a workspace, unless all is asked for. */
function reviewedPaths({ format, all, files }: ReportRequest): Set<string> {
  if (format === 'summary') return new Set();
  const texts = new Map(files.map(({ file }) => [file.path, file.text]));
  if (all || files.length === 1) return new Set(texts.keys());
  return new Set(
    filesToRead(
      files.map(({ survey }) => survey),
      (path) => texts.get(path),
    ),
  );
}

function toReport(findings: Finding[], notes: Notes | undefined): Finding[] {
  return rankedFindings(findings).filter(({ key }) => !notes?.dismissed.includes(key));
}

function problemOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

async function examineWorkspace(
  engine: ReportEngine,
  { format, notes }: ReportRequest,
): Promise<Pick<ReportData, 'findings' | 'problem'>> {
  try {
    const isWanted = format === 'md' || format === 'json';
    return { findings: isWanted ? toReport(await engine.findingsBetweenFiles(), notes) : [] };
  } catch (error) {
    return { findings: [], problem: problemOf(error) };
  }
}

interface Errand {
  keys: readonly string[];
  isReviewed: boolean;
  /** For a patch: the names that it adds to each file so far. This file's are put in. */
  reserved: Map<string, string[]>;
}

async function examine(
  engine: ReportEngine,
  { format, all, simplest, notes }: ReportRequest,
  surveyed: SurveyedFile,
  { keys, isReviewed, reserved }: Errand,
): Promise<FileResult> {
  const { path } = surveyed.file;
  const result: FileResult = { ...surveyed, details: new Map(), simplest: new Map() };
  const noteProblem = (error: unknown): undefined => {
    result.problem ??= problemOf(error);
  };
  if (format === 'patch') {
    if (keys.length === 0) return result;
    const rewritten = await engine.rewriteInPatch(path, { all, simplest }, reserved).catch(noteProblem);
    if (rewritten?.newNames.length) reserved.set(path, rewritten.newNames);
    return { ...result, rewritten: rewritten?.text, assumes: rewritten?.assumes };
  }
  for (const key of keys) {
    const detail = await engine.explain({ path, key }, { notes, everySketch: all }).catch(noteProblem);
    if (detail) result.details.set(key, detail);
    const form = format === 'json' ? await engine.simplest({ path, key }).catch(noteProblem) : undefined;
    if (form) result.simplest.set(key, form);
  }
  const findings = isReviewed ? await engine.findingsIn(path).catch(noteProblem) : undefined;
  return { ...result, findings: findings && toReport(findings, notes) };
}

/** Runs the deep pass that a report needs. A failure costs only the function, or a patch's file, that it happens in. */
export async function collectReport(
  engine: ReportEngine,
  asked: ReportRequest,
  options: CollectOptions = {},
): Promise<ReportData> {
  const failed = asked.files.flatMap(({ survey: { path, failure } }) =>
    failure ? [{ path, reason: failure }] : [],
  );
  const request = {
    ...asked,
    files: asked.files.filter(({ survey }) => !survey.failure),
    skipped: [...failed, ...asked.skipped].sort(byPath),
  };
  const keys = new Map(request.files.map(({ file }): [string, string[]] => [file.path, []]));
  for (const { path, summary } of featured(request)) keys.get(path)?.push(summary.key);

  const reviewed = reviewedPaths(request);
  const reserved = new Map<string, string[]>();
  const files: FileResult[] = [];
  const todo = request.files.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [index, surveyed] of todo) {
      options.signal?.throwIfAborted();
      const { path } = surveyed.file;
      files[index] = await examine(engine, request, surveyed, {
        keys: keys.get(path) ?? [],
        isReviewed: reviewed.has(path),
        reserved,
      });
      options.onProgress?.(++done, request.files.length);
    }
  };
  // Each file of a patch has to know the names that those before it took.
  const atOnce = request.format === 'patch' ? 1 : (options.filesAtOnce ?? 1);
  await Promise.all(Array.from({ length: atOnce }, work));
  return { ...request, files, ...(await examineWorkspace(engine, request)) };
}
