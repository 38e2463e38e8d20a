import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { languageEntry } from '../../grammars';
import { collectReport } from '../engine/report/collect';
import type { ReportData, SurveyedFile } from '../engine/report/model';
import { renderReport } from '../engine/report/render';
import { DISPLAY_CAPS, withoutTests } from '../engine/survey/rank';
import { totalLength, type SkippedFile } from '../engine/text/source';
import { describeGuesses } from '../workspace/intake/encoding-notes';
import { EXCLUSION_REASONS } from '../workspace/intake/exclusions';
import { describeCleanUp } from '../workspace/intake/paste';
import { CommandError, type ReportCommand } from './arguments';
import type { Crew } from './crew';
import { behindLinks } from './links';
import { print, warn } from './output';
import { readInput, type Input } from './read';
import { expectLongRun, keepGrammarsUnoptimised, MOST_THREADS, startCrew } from './threads';

const CAUSES_SHOWN = 10;
/** In characters. Above it, memory matters more than reading a file twice. */
const SMALL_INPUT = 4_000_000;
/** Enough that every thread has one of its own among them. */
const FILES_AT_ONCE = 4 * MOST_THREADS;

export function nothingRead(skipped: readonly SkippedFile[]): CommandError {
  const lines = skipped.slice(0, CAUSES_SHOWN).map(({ path, reason }) => `  ${path}: ${reason}`);
  if (skipped.length > CAUSES_SHOWN) lines.push(`  and ${skipped.length - CAUSES_SHOWN} more`);
  const leftOut = Object.values(EXCLUSION_REASONS);
  if (skipped.some(({ reason }) => leftOut.includes(reason)))
    lines.push('Add --no-exclude to take in what was left out.');
  return new CommandError(
    [skipped.length > 0 ? 'Nothing could be analysed.' : 'No files were found there.', ...lines].join('\n'),
  );
}

function forPatch({ files: read, skipped, missed }: Input): Input {
  const { files, outside } = behindLinks(read);
  return { files, skipped: [...skipped, ...outside], missed: [...missed, ...outside] };
}

async function survey(
  crew: Crew,
  { files }: Input,
  { format, everything }: ReportCommand,
): Promise<SurveyedFile[]> {
  const isSmall = totalLength(files) <= SMALL_INPUT;
  if (!isSmall) expectLongRun();
  if (files.some(({ language }) => languageEntry(language)?.slowToOptimise)) keepGrammarsUnoptimised();
  // Markdown explains so few of many files that reading those again costs less than keeping all.
  const explainsMost = format === 'json' || format === 'patch' || files.length <= DISPLAY_CAPS.folder;
  const surveys = await crew.survey(files, MOST_THREADS, isSmall && explainsMost ? 'kept' : 'dropped');
  return files.flatMap((file) => {
    const found = surveys.get(file.path);
    return found ? [{ file, survey: file.picked || everything ? found : withoutTests(found) }] : [];
  });
}

/** What the user would not otherwise notice, least of all in a patch. */
function warningsOf({ missed }: Input, surveyed: readonly SurveyedFile[], { files }: ReportData): string[] {
  const guesses = describeGuesses(
    surveyed.map(({ file }) => file),
    (path) => path,
  );
  return [
    ...(guesses ? [`${guesses} If that is wrong, name another with --encoding.`] : []),
    ...missed.map(({ path, reason }) => `${path} was skipped. ${reason}`),
    ...surveyed.flatMap(({ survey: { path, failure } }) =>
      failure ? `${path} was skipped. ${failure}` : [],
    ),
    ...files.flatMap(({ file, problem }) =>
      problem ? `${file.path} was not fully analysed. ${problem}` : [],
    ),
    ...files.flatMap(({ file, assumes = [] }) =>
      assumes.map(
        ({ name, assumption }) =>
          `In ${file.path}, the simplest form of \`${name}\` assumes that ${assumption}.`,
      ),
    ),
    ...files.flatMap(({ file: { path, cleanUp } }) =>
      cleanUp
        ? `${path} looks pasted. ${describeCleanUp(cleanUp.removed)} The file itself is unchanged.`
        : [],
    ),
  ];
}

export async function report(command: ReportCommand): Promise<void> {
  const crew = startCrew(dirname(fileURLToPath(import.meta.url)), command);
  const read = await readInput(command);
  const input = command.format === 'patch' ? forPatch(read) : read;
  if (input.files.length === 0) throw nothingRead(input.skipped);
  const files = await survey(crew, input, command);
  const { format, all, simplest, profile } = command;
  const request = { format, all, simplest, profile, files, skipped: input.skipped };
  const data = await collectReport(crew, request, { filesAtOnce: FILES_AT_ONCE });
  crew.dismiss();
  if (data.files.length === 0) throw nothingRead(data.skipped);
  for (const warning of warningsOf(input, files, data)) await warn(warning);
  for (const piece of renderReport(data)) await print(piece);
}
