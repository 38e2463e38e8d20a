import type { FileSurvey } from '../engine/analysis';
import { withoutTests } from '../engine/metrics/rank';
import { collectReport } from '../engine/report/collect';
import type { ReportData, SurveyedFile } from '../engine/report/model';
import { renderReport } from '../engine/report/render';
import type { SkippedFile } from '../engine/source';
import type { EngineClient } from '../worker/client';
import { EXCLUSION_REASONS } from '../workspace/intake/exclusions';
import { describeCleanUp } from '../workspace/intake/paste';
import { CommandError, type ReportCommand } from './arguments';
import { print, warn } from './output';
import { readInput, type Input } from './read';
import { startEngine } from './threads';

const CAUSES_SHOWN = 10;

function nothingRead(skipped: readonly SkippedFile[]): CommandError {
  const lines = skipped.slice(0, CAUSES_SHOWN).map(({ path, reason }) => `  ${path}: ${reason}`);
  if (skipped.length > CAUSES_SHOWN) lines.push(`  and ${skipped.length - CAUSES_SHOWN} more`);
  const leftOut = Object.values(EXCLUSION_REASONS);
  if (skipped.some(({ reason }) => leftOut.includes(reason)))
    lines.push('Add --no-exclude to take in what was left out.');
  return new CommandError(
    [skipped.length > 0 ? 'Nothing could be analysed.' : 'No files were found there.', ...lines].join('\n'),
  );
}

async function survey(
  engine: EngineClient,
  { files }: Input,
  { profile, everything }: ReportCommand,
): Promise<SurveyedFile[]> {
  const surveys = new Map<string, FileSurvey>();
  await engine.setProfile(profile);
  await engine.scan(files, { onResults: (lot) => lot.forEach((result) => surveys.set(result.path, result)) });
  return files.flatMap((file) => {
    const found = surveys.get(file.path);
    return found ? [{ file, survey: file.picked || everything ? found : withoutTests(found) }] : [];
  });
}

/** What the user would not otherwise notice, least of all in a patch. */
function warningsOf({ missed }: Input, surveyed: readonly SurveyedFile[], { files }: ReportData): string[] {
  return [
    ...missed.map(({ path, reason }) => `${path} was skipped. ${reason}`),
    ...surveyed.flatMap(({ survey: { path, failure } }) =>
      failure ? `${path} was skipped. ${failure}` : [],
    ),
    ...files.flatMap(({ file, problem }) => (problem ? `${file.path} was only measured. ${problem}` : [])),
    ...files.flatMap(({ file: { path, cleanUp } }) =>
      cleanUp
        ? `${path} looks pasted. ${describeCleanUp(cleanUp.removed)} The file itself is unchanged.`
        : [],
    ),
  ];
}

export async function report(command: ReportCommand): Promise<void> {
  const input = await readInput(command);
  if (input.files.length === 0) throw nothingRead(input.skipped);
  const engine = startEngine(command.timeout);
  const files = await survey(engine, input, command);
  const { format, all, profile } = command;
  const data = await collectReport(engine, { format, all, profile, files, skipped: input.skipped });
  engine.dispose();
  if (data.files.length === 0) throw nothingRead(data.skipped);
  for (const warning of warningsOf(input, files, data)) await warn(warning);
  for (const piece of renderReport(data)) await print(piece);
}
