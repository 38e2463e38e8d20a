import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Exit, FunctionNode } from '../../src/engine/outline/nodes';
import { enclosing, findAll, walkOwn } from '../../src/engine/outline/walk';
import { atLines, type Prose } from '../../src/engine/text/prose';

/**
 * For `obstacle`, where a `return` in a closure can leave more than the closure, as in Ruby and Kotlin.
 * `isLocal` says whether it leaves only the closure that it stands in.
 */
export function objectToReturnFromClosure(
  { run }: RunFlow,
  { outline }: Subject,
  isLocal: (exit: Exit, closure: FunctionNode) => boolean,
): Prose | undefined {
  const exit = run
    .flatMap((statement) => findAll(statement, 'exit', walkOwn))
    .find((node) => {
      const closure = enclosing(node, 'function');
      return node.form === 'return' && closure?.form === 'closure' && !isLocal(node, closure);
    });
  return (
    exit &&
    `The \`return\` on ${atLines([outline.lines.lineAt(exit.start)])} leaves more than the block that it stands in.`
  );
}
