import type { Both, CompareRequest } from '../../engine/compare/model';
import type { ChangedFunction, Version } from '../../engine/sketches/changed-functions';
import { Lines } from '../../engine/text/lines';
import type { SourceFile } from '../../engine/text/source';
import type { LineRange } from '../../engine/text/span';
import { analysis } from '../state';

/** Measures a text that is not the workspace's. It rejects if the engine cannot. */
export async function versionOf({ path, language, text }: SourceFile): Promise<Version> {
  const { survey } = await analysis.engine.inspect({ path, language, text });
  if (survey.failure) throw new Error(survey.failure);
  return { text, functions: survey.functions };
}

export function requestAbout({ before, after }: ChangedFunction, files: Both<SourceFile>): CompareRequest {
  return { ...files, key: before.key, renamedTo: after.key === before.key ? undefined : after.key };
}

export function linesOf(change: ChangedFunction, texts: Both<string>): Both<LineRange[]> {
  const [olds, news] = [new Lines(texts.before), new Lines(texts.after)];
  return {
    before: [olds.rangeOf(change.before)],
    after: [change.after, ...change.helpers].map((summary) => news.rangeOf(summary)),
  };
}
