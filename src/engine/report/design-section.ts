import type { Finding } from '../findings/model';
import { ranked } from '../findings/ranking';
import { DISPLAY_CAPS } from '../survey/rank';
import { counted } from '../text/prose';
import { bullets, inlineCode, plain, prose, titled } from './markup';
import type { ReportData } from './model';

function described({ title, path, lines: [first], text, remedy }: Finding): string {
  return `**${plain(title)}** at ${inlineCode(`${path}:${first?.[0] ?? 1}`)}. ${prose(text)} ${prose(remedy)}`;
}

/** The findings that no function's section has shown. */
export function designSection({ files, findings, problem, all }: ReportData): string {
  const details = files.flatMap((file) => [...file.details.values()]);
  const told = new Set(details.flatMap((detail) => detail.findings.map(({ key }) => key)));
  const everything = ranked([...files.flatMap((file) => file.findings ?? []), ...findings]);
  const rest = everything.filter(({ key }) => !told.has(key));
  const shown = all ? rest : rest.slice(0, DISPLAY_CAPS.folder);
  const read = files.filter((file) => file.findings).length;
  return titled(
    '## Design of the files',
    bullets(shown.map(described)),
    shown.length < rest.length && `These are the first ${shown.length} of ${rest.length}.`,
    read < files.length &&
      `Beyond their imports and folders, ${read} of ${counted(files.length, 'file')} were read for these.`,
    problem && `Imports and folders could not be reviewed. ${plain(problem)}`,
  );
}
