import { UnwritableCharacter } from '../../engine/text/encode';
import { PLAIN_FORMAT } from '../../engine/text/encoding';
import { baseName } from '../../engine/text/paths';
import { asItStands } from '../../workspace/as-it-stands';
import { bytesOf, pathToSave } from '../../workspace/changed-files';
import type { WorkspaceFile } from '../../workspace/model';
import { download } from '../kit/download';
import { notices } from '../state';

/** Downloads a file in its own encoding. If that lacks a character which was typed since, UTF-8 is offered. */
export function saveFile(file: WorkspaceFile): void {
  const { format = PLAIN_FORMAT } = asItStands(file);
  try {
    download(baseName(pathToSave(file)), bytesOf(file), 'application/octet-stream');
  } catch (error) {
    if (!(error instanceof UnwritableCharacter)) throw error;
    const run = (): void => saveFile({ ...asItStands(file), format: { ...format, encoding: 'utf-8' } });
    notices.fail(`The file was not saved in its own encoding. ${error.message}`, {
      label: 'Save as UTF-8',
      run,
    });
  }
}
