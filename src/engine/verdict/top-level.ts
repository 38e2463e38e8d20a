// The top level is weighed with its file's functions blanked out. Its verdict then rests on its own text, as
// any other does, so typing in a function leaves it alone. Offsets and lines stay as they are.
import type { Subject } from '../language/subject';
import { measure } from '../metrics/measure';
import { remembered, textOf, type Outline } from '../outline/outline';
import { isDeclarationOnly } from '../outline/units';
import { applyEdits } from '../text/edits';
import { merged, type Span } from '../text/span';

interface TopLevel {
  outline: Outline;
  blanked: Span[];
}

/** Undefined where blanking would break the syntax. */
export const topLevelOf = remembered((file: Outline): TopLevel | undefined => {
  const extents = new Map(file.units.map(({ extent, parent }) => [extent.end, parent && extent]));
  const blanked = merged(
    file.root.body.statements.flatMap((statement): Span[] => {
      const extent = extents.get(statement.end);
      if (extent && extent.start <= statement.start) return [extent];
      return statement.kind === 'type' && isDeclarationOnly(statement) ? [statement] : [];
    }),
  );
  if (!blanked.length) return { outline: file, blanked };
  const edits = blanked.map((span) => ({ ...span, text: textOf(file, span).replace(/[^\n]/g, ' ') }));
  const outline = file.reader.readStrictly(
    { path: file.path, text: applyEdits(file.text, edits) },
    file.frame,
  );
  return outline.root.isUnit && !outline.syntaxErrors.length ? { outline, blanked } : undefined;
});

/** The subject as it is weighed. */
export function byItself(subject: Subject): Subject {
  const outline = subject.fn.parent ? undefined : topLevelOf(subject.outline)?.outline;
  if (!outline || outline === subject.outline) return subject;
  return { ...subject, outline, fn: outline.root, ...measure(outline, outline.root) };
}
