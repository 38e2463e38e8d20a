import { counted } from '../../engine/text/prose';
import { commitsOf } from '../../workspace/history/client';
import { historiesFor, tally, type Commit } from '../../workspace/history/tally';
import { joinPath } from '../../workspace/intake/entries';
import type { Listing } from '../../workspace/intake/listing';
import { causeOf } from '../kit/cause';
import { dialogs, notices, tasks, workspace } from '../state';

/** False, with nothing changed, when the commits name none of the workspace's files. */
export function useHistory(commits: readonly Commit[]): boolean {
  const history = historiesFor(
    workspace.files.map(({ path }) => path),
    tally(commits),
  );
  const files = Object.keys(history).length;
  if (files === 0) return false;
  workspace.update({ history });
  notices.show(
    `Read ${counted(commits.length, 'commit')}. History now bears on the rank of ${counted(files, 'file')}.`,
  );
  return true;
}

async function commitsIn({ path, git }: Listing['repositories'][number]): Promise<Commit[]> {
  return (await commitsOf(git)).map((commit) => ({
    ...commit,
    paths: commit.paths.map((inner) => joinPath(path, inner)),
  }));
}

/** Reads the `.git` folders of what was just opened, in the background. */
export async function readHistory(repositories: Listing['repositories']): Promise<void> {
  const { id } = workspace;
  try {
    await tasks.run('Reading git history', async ({ signal }) => {
      const commits = await Promise.all(repositories.map(commitsIn));
      if (!signal.aborted && workspace.id === id) useHistory(commits.flat());
    });
  } catch (error) {
    const run = (): void => void dialogs.open(() => import('./HistoryDialog.svelte'), {});
    notices.fail(`The git history could not be read. ${causeOf(error)}`, { label: 'Paste a log', run });
  }
}
