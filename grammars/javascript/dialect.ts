import type { Dialect } from '../../src/engine/language/dialect';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';

/** Whether at least half of the file's simple statements end in one. */
function usesSemicolons({ root, text }: Outline): boolean {
  let balance = 0;
  walk(root, ({ kind, end, parent }) => {
    const isSimple = kind === 'statement' || kind === 'exit' || kind === 'declaration';
    if (isSimple && parent?.kind === 'block') balance += text[end - 1] === ';' ? 1 : -1;
  });
  return balance >= 0;
}

function hasKeyword(file: Outline, keyword: RegExp): boolean {
  return file.tokens.some((token) => token.role === 'syntax' && keyword.test(textOf(file, token)));
}

function isStrict(file: Outline): boolean {
  const isDirective = (node: Node): boolean =>
    node.kind === 'statement' && /^(["'])use strict\1$/.test(textOf(file, node.expression));
  return (
    /\.(?:m[jt]s|tsx?)$/.test(file.path) ||
    hasKeyword(file, /^export$/) ||
    file.root.body.statements.some((node) => /^import\b(?!\()/.test(bareCodeOf(file, node))) ||
    someNode(file.root, isDirective, walk)
  );
}

export const javascriptDialect: Dialect = {
  semicolons: usesSemicolons,
  'block-scoped-variables': (file) =>
    hasKeyword(file, /^(?:const|let|import|class)$/) || !hasKeyword(file, /^var$/),
  'strict-mode': isStrict,
};
