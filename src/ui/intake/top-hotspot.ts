import { analysis, editor, workspace } from '../state';

const POLL_MILLISECONDS = 50;

function showTop(): void {
  const [top] = analysis.ranked;
  if (!top) return;
  const { path, summary } = top;
  workspace.select({ path, functionKey: summary.key });
  editor.toReveal = { path, lines: [summary.line, summary.endLine] };
}

/**
 * Goes to the first hotspot that a new folder's scan finds, and to the top one when the scan and the `history` are
 * done. It stops as soon as the user chooses or edits anything.
 */
export async function openOnTopHotspot(history: Promise<unknown>): Promise<void> {
  const { id, files } = workspace;
  let { selection } = workspace;
  let hasHistory = false;
  void history.finally(() => (hasHistory = true));
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    if (workspace.id !== id || workspace.files !== files || workspace.selection !== selection) return;
    if (hasHistory && !analysis.progress && analysis.isFresh) return showTop();
    if (selection.functionKey === undefined && analysis.hotspots.length > 0) showTop();
    ({ selection } = workspace);
  }
}
