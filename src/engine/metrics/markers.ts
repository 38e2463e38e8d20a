// What is recorded of a function besides its figures.
import { languageOf, spellingsFor } from '../language/language';
import type { FunctionNode, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsAbove, commentsIn } from '../outline/tokens';
import { ancestors, findAll, walkOwn } from '../outline/walk';
import { spanOf, type Span } from '../text/span';
import type { Suppression } from './model';

export function awaitsIn(fn: FunctionNode): Span[] {
  return findAll(fn, 'suspend')
    .filter(({ form }) => form === 'await')
    .map(spanOf);
}

export function unsafeCodeIn(outline: Outline, fn: FunctionNode): Span[] {
  const found: Span[] = [];
  walkOwn(fn, (node) => {
    const isUnsafe =
      (node.kind === 'region' && node.form === 'unsafe') || languageOf(outline).isUnsafe?.(node, outline);
    if (isUnsafe) found.push(spanOf(node));
    return !isUnsafe;
  });
  return found;
}

/** Suppressions on the function's header, on what encloses it, and at the top of its file. */
export function suppressionsOn(outline: Outline, fn: FunctionNode): Suppression[] {
  const candidates = [fn, ...ancestors(fn)].flatMap((node) => directivesOn(outline, node));
  const distinct = new Map(candidates.map((span) => [span.start, span]));
  return [...distinct.values()].flatMap((span) => {
    const directive = textOf(outline, span);
    const match = languageOf(outline).suppression.exec(directive);
    return match
      ? [{ ...spanOf(span), directive, reason: match.groups?.reason?.trim() ?? remarkAfter(outline, span) }]
      : [];
  });
}

function directivesOn(outline: Outline, node: Node): Span[] {
  const { lines } = outline;
  if (!node.parent) return fileDirectives(outline);
  if (node.kind !== 'function' && node.kind !== 'type') return [];
  const start = Math.min(
    node.start,
    node.annotations[0]?.start ?? Infinity,
    node.kind === 'function' ? node.extent.start : Infinity,
  );
  const opening =
    node.kind === 'function' ? (node.returnType ?? node.parameterList)?.end : node.annotations.at(-1)?.end;
  const headerEnd = Math.max(
    lines.endOf(lines.lineAt(opening ?? node.start)),
    lines.endOf(lines.lineAt(node.start)),
  );
  return [
    ...commentsAbove(outline, { start, end: start }),
    ...node.annotations,
    ...commentsIn(outline, { start, end: headerEnd }),
  ];
}

/** Comments before any code, and annotations that stand alone at the top, such as Rust's `#![allow(…)]`. */
function fileDirectives(outline: Outline): Span[] {
  const { statements } = outline.root.body;
  const { fileAnnotation } = spellingsFor(outline);
  const opening = commentsIn(outline, { start: 0, end: statements[0]?.start ?? 0 });
  const forWholeFile = opening.filter((comment) => !/-(next-)?line\b/.test(textOf(outline, comment)));
  const attached = new Set(
    statements[0] && statements[0].kind !== 'import' ? commentsAbove(outline, statements[0]) : [],
  );
  return [
    ...forWholeFile.filter((comment) => !attached.has(comment) || textOf(outline, comment).startsWith('/*')),
    ...statements.filter(
      ({ kind, start }) =>
        kind === 'other' && fileAnnotation && outline.text.startsWith(fileAnnotation, start),
    ),
  ];
}

/** A comment on the same line as an annotation usually says why. */
function remarkAfter(outline: Outline, span: Span): string | undefined {
  const [remark] = commentsIn(outline, {
    start: span.end,
    end: outline.lines.endOf(outline.lines.lineAt(span.end)),
  });
  return remark && textOf(outline, remark).replace(/^\W+|\s*\*\/$/g, '');
}
