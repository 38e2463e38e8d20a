import type { Finding } from '../findings/model';
import type { FileEdit } from '../language/technique';
import type { Sketch } from '../sketches/model';
import type { Simplest } from '../sketches/simplest/model';
import type { FunctionSummary } from '../survey/model';
import { cellAt } from '../text/notebook/notebook';
import { notesOn } from '../verdict/notes';
import type { FunctionDetail } from './detail';
import type { FileResult, ReportData } from './model';
import { OnDisk } from './on-disk';

/** Maps the engine's edits into the files as they stand on disk. */
type EditMapper = (edits: readonly FileEdit[]) => FileEdit[];

function editMapper(files: readonly FileResult[]): EditMapper {
  const special = new Map(
    files
      .filter(({ file }) => file.format ?? file.cleanUp ?? file.notebook)
      .map(({ file }) => [file.path, file]),
  );
  const disks = new Map<string, OnDisk>();
  const inFile = (path: string, edits: FileEdit[]): FileEdit[] => {
    const file = special.get(path);
    if (!file) return edits;
    const disk = disks.get(path) ?? new OnDisk(file);
    disks.set(path, disk);
    return disk.edits(edits).map((edit) => ({ path, ...edit }));
  };
  return (edits) =>
    [...new Set(edits.map(({ path }) => path))].flatMap((path) =>
      inFile(
        path,
        edits.filter((edit) => edit.path === path),
      ),
    );
}

function sketchJson(sketch: Sketch, mapEdits: EditMapper): object {
  const {
    technique,
    title,
    summary,
    confidence,
    exact,
    assumes,
    after,
    helpers,
    afterWithHelpers,
    warnings,
    todo,
    safety,
    cuts,
  } = sketch;
  const edits = mapEdits(sketch.edits).map(({ path, start, end, text }) => ({ path, start, end, text }));
  return {
    technique,
    title,
    summary,
    confidence,
    exact,
    assumes,
    edits,
    after,
    helpers,
    afterWithHelpers,
    warnings,
    todo,
    safety,
    cuts,
  };
}

function simplestJson({ path, steps, assumes }: Simplest, mapEdits: EditMapper): object {
  const { edits = [], after, afterWithHelpers } = steps.at(-1) ?? {};
  return {
    edits: mapEdits(edits.map((edit) => ({ path, ...edit }))),
    steps: steps.map(({ technique }) => technique),
    assumes,
    after,
    afterWithHelpers,
  };
}

function findingJson({ id, path, text, lines, remedy }: Finding): object {
  return { id, path, text, lines, remedy };
}

function detailJson(detail: FunctionDetail, mapEdits: EditMapper): object {
  const { verdict, confidence, accidentalShare, pattern, rationale, why, doubt, evidence } =
    detail.classification;
  const { rows, proposals, role, callers } = detail.errors;
  const errorSketches = [...rows, ...proposals].flatMap(({ sketch }) => sketch ?? []);
  return {
    verdict,
    confidence,
    accidentalShare,
    pattern,
    rationale,
    why,
    doubt,
    evidence,
    maintainability: detail.maintainability,
    manualReview: detail.manualReview !== undefined,
    manualReviewReason: detail.manualReview,
    redesignNotice: detail.redesignNotice,
    sketches: [...new Set([...detail.sketches, ...errorSketches])].map((sketch) =>
      sketchJson(sketch, mapEdits),
    ),
    declined: detail.declined,
    errors: rows.map((row) => ({ ...row, sketch: undefined })),
    proposals: proposals.map((proposal) => ({ ...proposal, sketch: undefined })),
    codeRole: role,
    callersInView: callers,
    findings: detail.findings.map(findingJson),
    checklist: detail.checklist,
  };
}

function summaryJson({
  name,
  qualifiedName,
  line,
  endLine,
  metrics,
  flags,
  hotspot,
  partlyParsed,
  judgement,
}: FunctionSummary): object {
  return {
    name,
    qualifiedName,
    line,
    endLine,
    metrics,
    flags: flags.map(({ label }) => label),
    hotspot,
    partlyParsed,
    verdict: judgement?.verdict,
  };
}

function fileJson(
  { file, survey, details, simplest, findings, problem }: FileResult,
  { notes, histories }: ReportData,
  mapEdits: EditMapper,
): object {
  const functions = survey.functions.map((summary) => {
    const detail = details.get(summary.key);
    const form = simplest.get(summary.key);
    const user = notes ? notesOn(notes, file.path, summary.key) : {};
    return {
      ...summaryJson(summary),
      cell: file.notebook && cellAt(file.text, summary.start),
      ...(detail && detailJson(detail, mapEdits)),
      simplest: form && simplestJson(form, mapEdits),
      user: Object.keys(user).length > 0 ? user : undefined,
    };
  });
  const { path, language, format, cleanUp } = file;
  return {
    path,
    language,
    encoding: format?.encoding ?? 'utf-8',
    encodingGuessed: format?.guessed,
    cleaned: cleanUp?.removed,
    history: histories?.get(path),
    problem,
    findings: findings?.map(findingJson),
    functions,
  };
}

/** One piece for each file, because a large report is longer than a string may be. */
export function* jsonOf(data: ReportData): Generator<string> {
  const mapEdits = editMapper(data.files);
  yield `{"version":1,"profile":${JSON.stringify(data.profile.name)},"files":[`;
  for (const [index, file] of data.files.entries()) {
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify(fileJson(file, data, mapEdits))}`;
  }
  const { skipped, findings, problem } = data;
  yield `\n],${JSON.stringify({ skipped, findings: findings.map(findingJson), problem }).slice(1)}\n`;
}
