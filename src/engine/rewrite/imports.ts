// Adds what new code needs to a file's imports.
import type { ImportedName } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Import, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { bare } from '../outline/walk';
import { isFreeName } from '../semantics/free-names';
import { insertAt, type Edit } from '../text/edits';
import { endOfComments } from './flow/block-text';
import { insertAbove } from './placement';

const lastPart = (path: string): string => path.split(/[./]/).at(-1) ?? '';

function isImported({ contents }: Outline, { module, name }: ImportedName): boolean {
  return contents.imports.some(
    ({ imported, parent }) =>
      !parent?.parent?.parent &&
      imported.some((one) =>
        name
          ? [name, '*'].includes(one.name) && [module, `${module}.${name}`].includes(one.source)
          : one.source === module && ['', '*', lastPart(module)].includes(one.name),
      ),
  );
}

/** Undefined where a name means something else in the file, or a fragment has no place for an import. */
export function importEdits(subject: Subject, wanted: readonly ImportedName[]): Edit[] | undefined {
  const { outline, file, language } = subject;
  const missing = wanted.filter((one) => !isImported(file, one) && !isImported(outline, one));
  if (!missing.length) return [];
  const lines = new Set(missing.map((one) => language.printer.importLine?.(one)));
  const isTaken = missing.some(({ module, name }) => !isFreeName(subject, name ?? lastPart(module), 'local'));
  if (isTaken || lines.has(undefined) || outline.frame) return undefined;

  const { statements } = outline.root.body;
  const firstCode = statements.findIndex((node) => !isPreamble(node));
  const last = statements.slice(0, firstCode < 0 ? undefined : firstCode).at(-1);
  const text = [...lines].join('\n');
  if (last)
    return [
      insertAt(
        endOfComments(outline, last.end),
        `${last.kind === 'import' && !isPackageClause(last) ? '\n' : '\n\n'}${text}`,
      ),
    ];
  const edit = statements[0] && insertAbove(outline, statements[0], text, 1);
  return edit && [edit];
}

const isPackageClause = (node: Import): boolean => !node.imported.length;

/** What must stay above an import, or is one: a package clause, a docstring, a directive. */
function isPreamble(node: Node): boolean {
  return node.kind === 'import' || bare(node).kind === 'literal';
}
