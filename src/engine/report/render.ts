import { jsonOf } from './json';
import { markdownOf } from './markdown';
import type { ReportData } from './model';
import { patchOf } from './patch';
import { summaryOf } from './summary';

/** The report, piece by piece. A patch comes as bytes, since each file's part is in that file's encoding. */
export function* renderReport(data: ReportData): Generator<string | Uint8Array<ArrayBuffer>> {
  if (data.format === 'json') yield* jsonOf(data);
  else if (data.format === 'md') yield* markdownOf(data);
  else if (data.format === 'summary') yield summaryOf(data);
  else for (const file of data.files) yield patchOf(file);
}
