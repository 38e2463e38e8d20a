import { counted } from '../../engine/text/prose';
import { commitsOf } from '../../workspace/history/client';
import { historiesIn, type Commit } from '../../workspace/history/tally';
import { joinPath } from '../../workspace/intake/entries';
import type { Listing } from '../../workspace/intake/listing';
import { causeOf } from '../kit/cause';
import { dialogs, notices, tasks, workspace } from '../state';

/** False, with nothing changed, when the commits name none of the workspace's files. */
export function useHistory(commits: readonly Commit[]): boolean {
  const paths = workspace.files.map(({ path }) => path);
  const { history, ambiguous } = historiesIn(commits, paths);
  const files = Object.keys(history).length;
  if (files === 0) return false;
  workspace.update({ history });
  notices.show(
    `Read ${counted(commits.length, 'commit')}. History now bears on the rank of ${counted(files, 'file')}.`,
  );
  if (ambiguous > 0)
    notices.fail(
      `Not counted: ${counted(ambiguous, 'path')} that the log cut too short to tell files apart. Run \`git log\` with \`--name-only\`.`,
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
      const outcomes = await Promise.allSettled(repositories.map(commitsIn));
      if (signal.aborted || workspace.id !== id) return;
      useHistory(outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : [])));
      const failed = outcomes.find((outcome) => outcome.status === 'rejected');
      if (failed) throw failed.reason;
    });
  } catch (error) {
    const run = (): void => void dialogs.open(() => import('./HistoryDialog.svelte'), {});
    notices.fail(`The git history could not be read. ${causeOf(error)}`, { label: 'Paste a log', run });
  }
}
