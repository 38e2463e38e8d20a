import { remembered, type Outline } from '../../src/engine/outline/outline';
import { walk } from '../../src/engine/outline/walk';

/** Whether at least half of the file's simple statements end in one. */
export const usesSemicolons = remembered(({ root, text }: Outline): boolean => {
  let balance = 0;
  walk(root, ({ kind, end, parent }) => {
    const isSimple = kind === 'statement' || kind === 'exit' || kind === 'declaration';
    if (isSimple && parent?.kind === 'block') balance += text[end - 1] === ';' ? 1 : -1;
  });
  return balance >= 0;
});
