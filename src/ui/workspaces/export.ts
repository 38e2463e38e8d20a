import type { Workspace } from '../../workspace/model';
import { workspaceFileName, writeWorkspaceFile } from '../../workspace/storage/workspace-file';
import { download } from '../kit/download';

export function exportWorkspace(workspace: Workspace): void {
  download(workspaceFileName(workspace.name), writeWorkspaceFile(workspace), 'application/json');
}
