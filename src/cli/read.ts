import type { ReportFile } from '../engine/report/model';
import type { SkippedFile } from '../engine/text/source';
import { EXCLUSION_REASONS } from '../workspace/intake/exclusions';
import { listFiles } from '../workspace/intake/listing';
import { cleanInPlace } from '../workspace/intake/paste';
import { readFiles } from '../workspace/intake/read';
import type { Exclusion } from '../workspace/model';
import type { ReportCommand } from './arguments';
import { choiceAt } from './disk';

export interface Input {
  files: (ReportFile & { picked: boolean })[];
  skipped: SkippedFile[];
  /** Those of `skipped` that were named on the command line. */
  missed: SkippedFile[];
}

export async function readInput({
  paths,
  everything,
  encoding,
}: Pick<ReportCommand, 'paths' | 'everything' | 'encoding'>): Promise<Input> {
  const choices = await Promise.all(paths.map(choiceAt));
  const { candidates, skipped } = await listFiles(choices, { everything });
  const leaveOut = (path: string, exclusion: Exclusion): void =>
    void skipped.push({ path, reason: EXCLUSION_REASONS[exclusion] });
  for (const { path, excluded } of candidates) if (excluded) leaveOut(path, excluded);

  const files: Input['files'] = [];
  const wanted = candidates.filter(({ excluded }) => !excluded);
  for await (const batch of readFiles(wanted, { clean: cleanInPlace, everything, encoding })) {
    skipped.push(...batch.skipped);
    for (const { file, picked, cleanUp } of batch.files) {
      if (file.excluded) leaveOut(file.path, file.excluded);
      else files.push({ ...file, picked, cleanUp });
    }
  }
  const named = new Set(choices.map(({ path }) => path));
  return { files, skipped, missed: skipped.filter(({ path }) => named.has(path)) };
}
