import type { Dialect } from '../../src/engine/language/dialect';
import type { Node } from '../../src/engine/outline/nodes';
import type { Outline } from '../../src/engine/outline/outline';
import { someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf, maskedTextOf } from '../../src/engine/semantics/code-view';
import { contains, type Span } from '../../src/engine/text/span';

const SINCE_9 =
  /^(?:(?:negated|and|or|relational)_pattern|(?:record|file_scoped_namespace)_declaration|with_expression)$/;

/** Code under an `#if` may be there for the newer compiler alone. */
function conditionalSpans(file: Outline): Span[] {
  const open: number[] = [];
  const spans: Span[] = [];
  for (const { 1: name, index } of maskedTextOf(file).matchAll(/^[ \t]*#[ \t]*(if|endif)\b/gm)) {
    if (name === 'if') open.push(index);
    else spans.push({ start: open.pop() ?? 0, end: index });
  }
  return spans;
}

function showsVersion9(file: Outline): boolean {
  const conditional = conditionalSpans(file);
  const isNew = (node: Node): boolean =>
    SINCE_9.test(node.syntax) ||
    (node.syntax === 'property_declaration' && /[{;}]init;/.test(bareCodeOf(file, node)));
  return someNode(
    file.root,
    (node) => isNew(node) && !conditional.some((span) => contains(span, node)),
    walk,
  );
}

export const csharpDialect: Dialect = { 'pattern-combinators': showsVersion9 };
