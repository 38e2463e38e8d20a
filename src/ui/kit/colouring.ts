import type { SourceFile } from '../../engine/text/source';
import { analysis } from '../state';
import { runsOf, type Run } from './coloured-runs';

/** Each line in runs of one colour. If the engine cannot tell, the code is still there to be read. */
export async function colouredLines({ path, language, text }: SourceFile): Promise<Run[][]> {
  const colours = await analysis.engine.colour({ path, language, text }).catch(() => []);
  return runsOf(text, { text, colours });
}
