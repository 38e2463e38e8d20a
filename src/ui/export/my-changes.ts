import { patchBetween } from '../../engine/report/patch';
import { bytesAmongOthers } from '../../workspace/changed-files';
import type { WorkspaceFile } from '../../workspace/model';
import { asOpened, isEdited } from '../../workspace/starting-text';

/** The patch that turns the files as they were opened into the files as they are. */
export function myChanges(files: readonly WorkspaceFile[]): Blob {
  return new Blob(
    files
      .filter(isEdited)
      .map((file) => patchBetween(file.path, bytesAmongOthers(asOpened(file)), bytesAmongOthers(file))),
  );
}
