// Nested branches that become one chain of `else if`s.
import type { Subject } from '../../language/subject';
import type { Refusal } from '../../language/technique';
import { partsOf, type Part } from '../../outline/branches';
import type { Arm, Branch, Else, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsIn, tokensIn } from '../../outline/tokens';
import { someNode } from '../../outline/walk';
import { statementsAfter } from '../../semantics/exits';
import type { Edit } from '../../text/edits';
import type { Span } from '../../text/span';
import { borrowed, laidOut } from '../code';
import { quoted } from '../wording';
import { endOf, endOfComments, endsLine } from './block-text';
import { declaredBy, namesIn } from './clashes';
import { negated } from './conditions';
import { closesWithWord } from './style';

/** `else { if … }`. */
export function chainedElse(subject: Subject, otherwise: Else, inner: Branch): Edit | Refusal | undefined {
  const { outline, language } = subject;
  const [first] = inner.arms;
  const { lines } = outline;
  const comments = commentsIn(outline, { start: otherwise.start, end: inner.start });
  const [opening] = first.body.statements;
  // A comment right above a test with an `else` is about its first arm, and can head that.
  const canHeadArm =
    inner.otherwise &&
    opening &&
    lines.opensLine(opening.start) &&
    !commentsIn(outline, { start: first.start, end: opening.start }).length &&
    comments.every((comment) => lines.opensLine(comment.start) && lines.heightOf(comment) === 1);
  if (comments.length && !canHeadArm)
    return {
      reason: `The comment before the test of ${quoted(subject, first.condition)} would have no place to stand.`,
    };
  // Without the braces, the inner `if` would take an `else` that belongs to one further out.
  if (!inner.otherwise && isBeforeElse(subject, otherwise)) return undefined;
  const rest = unnested(subject, otherwise, inner, first.keyword.end);
  if (rest === undefined) return undefined;
  const rows = rest.split('\n');
  const at = lines.lineAt((opening ?? first).start) - lines.lineAt(first.keyword.end);
  const indent = /^\s*/.exec(rows[at] ?? '')?.[0] ?? '';
  rows.splice(at, 0, ...comments.map((comment) => indent + textOf(outline, comment)));
  return {
    start: otherwise.start,
    end: endOf(outline, otherwise),
    text: language.printer.words.elseIf + rows.join('\n'),
  };
}

/** `if a { inner } else { x }` becomes `if !a { x } else inner`. */
export function ladder(subject: Subject, arm: Arm, otherwise: Else, inner: Branch): Edit | undefined {
  const { outline, language } = subject;
  if (!canSwap(subject, arm, otherwise, inner)) return undefined;
  const condition = negated(subject, arm.condition);
  const rest = unnested(subject, otherwise, inner, inner.arms[0].keyword.end);
  if (condition === undefined || rest === undefined) return undefined;

  const between = (start: number, end: number): string => outline.text.slice(start, end);
  const space = /[\s(]/.test(outline.text.charAt(arm.condition.start - 1)) ? '' : ' ';
  const opening = space + condition + between(arm.condition.end, arm.body.start);
  const link = between(arm.body.end, otherwise.start) + language.printer.words.elseIf;
  const text = opening + textOf(outline, otherwise.body) + link + rest;
  return { start: arm.condition.start, end: endOf(outline, otherwise), text };
}

export function swappedBodies({ outline, language }: Subject, arm: Arm, otherwise: Else): Edit[] | undefined {
  const [first, second] = [arm.body, otherwise.body];
  const { lines } = outline;
  const areAlike =
    language.printer.block.close === '}'
      ? first.braced && second.braced
      : lines.opensLine(first.start) && lines.indentAt(first.start) === lines.textBefore(second.start);
  const hasLooseComments = [
    { start: arm.start, end: first.start },
    { start: first.end, end: second.start },
    { start: second.end, end: endOfComments(outline, endOf(outline, otherwise)) },
  ].some((gap) => commentsIn(outline, gap).length);
  const dependsOnOrder =
    namesIn([first, second]).some(({ reach }) => reach === 'outer') ||
    (closesWithWord(language.printer) &&
      (readsWhatItDeclares(first, second) || readsWhatItDeclares(second, first)));
  // A here-document goes on below the end of its statement.
  const hasLooseText =
    !first.braced && [first, second].some((body) => /<<[-~'"A-Z]/.test(textOf(outline, body)));
  if (!areAlike || hasLooseComments || dependsOnOrder || hasLooseText) return undefined;
  return [
    { start: first.start, end: first.end, text: textOf(outline, second) },
    { start: second.start, end: second.end, text: textOf(outline, first) },
  ];
}

/** The text of `inner` from `start` on, where it takes the place of the part around it. */
export function unnested(subject: Subject, outer: Part, inner: Branch, start: number): string | undefined {
  const { outline, language } = subject;
  const last = partsOf(inner).at(-1) ?? inner.arms[0];
  const end = endOfComments(outline, endOf(outline, last));

  const [next] = outer.parent ? statementsAfter(outer.parent) : [];
  const losesBrace = outer.body.braced && !last.body.braced;
  if (losesBrace && next && language.flow.runsOn?.(textOf(outline, inner), textOf(outline, next)))
    return undefined;
  if (!endsLine(outline, endOf(outline, outer)) && (losesBrace || end > inner.end)) return undefined;
  if (
    (inner.end > last.end && !closesWithWord(language.printer)) ||
    language.flow.objectToBranch?.(inner, subject)
  )
    return undefined;
  const indent = outline.lines.indentAt(outer.keyword.start);
  return laidOut(
    { text: borrowed(outline, { start, end }, outline.lines.indentAt(inner.start)) },
    indent,
    outline,
  );
}

export function isBeforeElse({ outline, language }: Subject, { end }: Span): boolean {
  const [next] = tokensIn(outline, { start: end, end: outline.text.length });
  return (
    language.printer.block.close === '}' && next !== undefined && /^else(?:if)?$/i.test(textOf(outline, next))
  );
}

function canSwap(subject: Subject, arm: Arm, otherwise: Else, inner: Branch): boolean {
  const { outline, language } = subject;
  const bodies = [arm.body, otherwise.body, inner.otherwise?.body];
  const areBlocks = bodies.every((body) =>
    language.printer.block.close === '}' ? body?.braced : body && outline.lines.opensLine(body.start),
  );
  const binds = declaredBy(arm.condition).length > 0 || someNode(arm.condition, isPatternTest);
  const hasLooseComments = [
    { start: arm.start, end: inner.start },
    { start: inner.end, end: otherwise.body.braced ? otherwise.body.start : endOf(outline, otherwise) },
  ].some((gap) => commentsIn(outline, gap).length);
  // A list of clauses has no negation.
  if (!areBlocks || binds || hasLooseComments || language.printer.clauseSeparator) return false;
  return !readsWhatItDeclares(otherwise, inner) && !readsWhatItDeclares(inner, otherwise);
}

const isPatternTest = ({ kind }: Node): boolean => kind === 'patternTest';

/** In Ruby, the order of the text decides whether such a name is a variable or a call. */
function readsWhatItDeclares(reader: Node, declarer: Node): boolean {
  const declared = new Set(namesIn([declarer]).flatMap(({ text, reach }) => (reach ? text : [])));
  return someNode(reader, (node) =>
    node.kind === 'call'
      ? !node.receiver && declared.has(node.name)
      : node.kind === 'name' && node.access === 'read' && declared.has(node.text),
  );
}
