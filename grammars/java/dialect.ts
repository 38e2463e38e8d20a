import type { Dialect } from '../../src/engine/language/dialect';
import type { Node } from '../../src/engine/outline/nodes';
import type { Outline } from '../../src/engine/outline/outline';
import { someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';

const isNew = (node: Node): boolean =>
  node.syntax === 'switch_rule' || node.syntax === 'record_declaration' || node.kind === 'patternTest';

/** A switch with colons, or what has had no place in new code since Java 8. */
function showsAge(file: Outline): boolean {
  const hasOldSwitch = someNode(file.root, (node) => node.kind === 'switch' && node.fallsThrough, walk);
  return (
    hasOldSwitch ||
    /\bimport ?(?:android\.|javax\.(?:servlet|persistence))|\bnew ?\w*(?:List|Map|Set)<\w/.test(
      bareCodeOf(file),
    )
  );
}

export const javaDialect: Dialect = {
  'arrow-switch': (file) => someNode(file.root, isNew, walk) || !showsAge(file),
};
