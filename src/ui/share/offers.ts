import type { FunctionSummary } from '../../engine/survey/model';
import { counted } from '../../engine/text/prose';
import { writeLink } from '../../workspace/links/link';
import {
  excerpt,
  oneFile,
  oneFunction,
  wholeWorkspace,
  withStartingPoints,
} from '../../workspace/links/scope';
import type { Workspace, WorkspaceFile } from '../../workspace/model';
import type { Contents } from '../../workspace/storage/schema';
import { causeOf } from '../kit/cause';
import { analysis, workspace } from '../state';

/** One thing that could be shared. It has a `url`, or else a `refusal`. */
export interface Offer {
  label: string;
  subject: string;
  url?: string;
  refusal?: string;
}

async function offer(label: string, subject: string, contents: Contents): Promise<Offer> {
  try {
    return { label, subject, url: location.origin + location.pathname + (await writeLink(contents)) };
  } catch (error) {
    return { label, subject, refusal: causeOf(error) };
  }
}

/** The selection as it is on screen, where the file and function may have been chosen by default. */
function asSeen(): Workspace {
  const { current, selection, path } = workspace;
  return { ...current, selection: { ...selection, path, functionKey: analysis.selected?.key } };
}

export function workspaceOffer(withStart = false): Promise<Offer> {
  const contents = withStartingPoints(wholeWorkspace(asSeen()), withStart ? workspace.files : []);
  return offer('Whole workspace', counted(contents.files.length, 'file'), contents);
}

export function narrowerOffers(withStart: boolean): Promise<Offer[]> {
  const { file, files } = workspace;
  if (!file) return Promise.resolve([]);
  const summary = analysis.isFresh ? analysis.selected : undefined;
  const alone = withStartingPoints(oneFile(asSeen(), file), withStart ? [file] : []);
  return Promise.all([
    ...(files.length > 1 ? [offer('This file only', file.path, alone)] : []),
    ...(summary && !withStart ? [functionOffer(asSeen(), file, summary)] : []),
  ]);
}

async function functionOffer(seen: Workspace, file: WorkspaceFile, summary: FunctionSummary): Promise<Offer> {
  const alone = excerpt(file, summary);
  const found = await analysis.engine.inspect(alone).catch(() => undefined);
  const key = found?.survey.functions.find(({ name }) => name === summary.name)?.key ?? summary.key;
  const contents = oneFunction(seen, { path: file.path, key: summary.key }, alone, key);
  return offer('This function only', summary.qualifiedName, contents);
}
