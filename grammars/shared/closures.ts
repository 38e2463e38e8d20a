import type { RunFlow } from '../../src/engine/dataflow/run-flow';
import { textOf } from '../../src/engine/outline/outline';
import { enclosing } from '../../src/engine/outline/walk';
import type { Subject } from '../../src/engine/subject';
import { atLines, type Prose } from '../../src/engine/text/prose';

/** For `obstacle`, where a plain `return` in a closure leaves the function around it, as in Ruby and Kotlin. */
export function objectToReturnFromClosure({ nodes }: RunFlow, { outline }: Subject): Prose | undefined {
  const exit = nodes.find(
    (node) =>
      node.kind === 'exit' &&
      enclosing(node, 'function')?.form === 'closure' &&
      /^return\b(?!@)/.test(textOf(outline, node)),
  );
  return (
    exit &&
    `The \`return\` on ${atLines([outline.lines.lineAt(exit.start)])} leaves the whole function from inside a block.`
  );
}
