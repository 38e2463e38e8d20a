import { patchBetween } from '../../engine/report/patch';
import { encodeFile, UnwritableCharacter } from '../../engine/text/encode';
import { code } from '../../engine/text/prose';
import type { WorkspaceFile } from '../../workspace/model';
import { asItStands } from '../../workspace/as-it-stands';
import { asOpened, isEdited } from '../../workspace/starting-text';

function bytesOf({ text, format }: WorkspaceFile): Uint8Array {
  return encodeFile(text, format);
}

/** The patch that turns the files as they were opened into the files as they are. */
export function myChanges(files: readonly WorkspaceFile[]): Blob {
  const parts = files.filter(isEdited).map((file) => {
    try {
      return patchBetween(file.path, bytesOf(asOpened(file)), bytesOf(asItStands(file)));
    } catch (error) {
      if (!(error instanceof UnwritableCharacter)) throw error;
      throw new Error(`${code(file.path)} cannot be written in its own encoding. ${error.message}`, {
        cause: error,
      });
    }
  });
  return new Blob(parts);
}
