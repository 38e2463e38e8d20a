import type { Dropped } from '../../workspace/intake/browser';
import { causeOf } from '../kit/cause';
import { notices, tasks } from '../state';

/** Opens what was chosen or dropped. The code that reads it is fetched on first use. */
export async function take(items: readonly Dropped[]): Promise<void> {
  if (items.length === 0) return;
  try {
    await tasks.run('Reading files', async (controls) => (await import('./open')).open(items, controls));
  } catch (error) {
    notices.fail(`Nothing was opened. ${causeOf(error)}`);
  }
}
