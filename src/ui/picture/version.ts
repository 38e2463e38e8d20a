import type { DiagramOptions } from '../../engine/picture/model';
import type { Assessment } from '../../engine/survey/model';
import { fingerprint } from '../../engine/text/fingerprint';
import type { FunctionId, SourceFile } from '../../engine/text/source';

/** A function in one text of its file. With `file`, its lines are not the editor's, so nothing is linked. */
export interface Version extends Pick<DiagramOptions, 'file' | 'tints'> {
  id: FunctionId;
  /** The fingerprint of the text. */
  madeFor: string;
}

export function inEditor({ path, summary, madeFor, classification }: Assessment): Version {
  return { id: { path, key: summary.key }, madeFor, tints: classification.tints };
}

export function inFile({ path, language, text }: SourceFile, key: string): Version {
  return { id: { path, key }, madeFor: fingerprint(text), file: { path, language, text } };
}
