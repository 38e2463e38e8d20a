import type { Handler, Node, Try } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { findAll, walkOwn } from '../../outline/walk';
import { isEmpty } from '../../patterns/bodies';
import { hasCommentNear } from '../../patterns/intent';
import { linesOf, type Site } from '../../patterns/site';
import { calleePath, dottedPath } from '../../semantics/call-paths';
import { namesSetBy } from '../../semantics/changes';
import { saying } from '../../text/names';
import { code } from '../../text/prose';
import {
  isExpected,
  isNarrow,
  isPlainlyMeant,
  isTestedAfter,
  reports,
  stores,
  tidiesUp,
} from '../ignored-errors';
import type { Diagnostic, FindingRule } from '../rule';

export const swallowedError: FindingRule = {
  id: 'swallowed-error',
  title: 'Swallowed error',
  explanation:
    'An empty handler, or an error that is assigned to nothing, turns a failure into a wrong result somewhere else, with no trace of the cause. With no comment, a reader cannot tell a decision from an oversight.',
  remedy:
    'Take it through the error hierarchy: define it out, handle it or pass it on. If ignoring it is right, say why in a comment.',
  notWhen: 'The failure really changes nothing, as when closing something that was only read.',
  example: {
    language: 'javascript',
    code: `function save(draft) {
  try {
    storage.write(draft);
  } catch (error) {}
}`,
  },
  weight: 8,
  inFunction: (site) => [...emptyHandlers(site), ...droppedErrors(site)],
};

const isOutsideFailure = saying('io|os|sql|database|connection');

/** A write that failed out there. */
function losesWrite(outline: Outline, { body }: Try, handler: Handler): boolean {
  const calls = findAll(body, 'call');
  const writesLog = calls.some((call) => reports(`${calleePath(call)} ${dottedPath(call.arguments[0])}`));
  const catchesIt = !isNarrow(outline, handler) || isOutsideFailure(textOf(outline, handler));
  return !writesLog && catchesIt && stores(body);
}

function emptyHandlers(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  return findAll(fn, 'try').flatMap((attempt) => {
    const handler = attempt.handlers.find((own) => isEmpty(own.body) && !isExpected(site, attempt, own));
    if (!handler || isPlainlyMeant(site, attempt)) return [];
    const first = attempt.body.statements.find((statement) => findAll(statement, 'call').length);
    const [type] = handler.types;
    const what = type ? code(textOf(outline, type)) : 'every error';
    const from = first ? ` from ${code(textOf(outline, first))}` : '';
    const text = `${code(fn.name)} catches ${what}${from}, does nothing, and does not say why.`;
    const isMinor = !losesWrite(outline, attempt, handler);
    return { about: what, text, lines: linesOf(outline, [handler]), isMinor };
  });
}

function droppedErrors({ outline, fn, facet }: Site): Diagnostic[] {
  const dropped: Node[] = [];
  walkOwn(fn, (node) => void (facet.dropsError?.(node, outline) && dropped.push(node)));
  const isHandled = (node: Node): boolean =>
    hasCommentNear(outline, node, 1) ||
    [node, node.parent ?? node].some((statement) => isTestedAfter(statement, namesSetBy(node))) ||
    findAll(node, 'call').some(({ name }) => tidiesUp(name) || reports(name));
  return dropped
    .filter((node) => !isHandled(node))
    .map((node) => {
      const quoted = code(textOf(outline, node), 60);
      return {
        about: quoted,
        text: `${quoted} throws the error away, and does not say why.`,
        lines: linesOf(outline, [node]),
        isMinor: !stores(node),
      };
    });
}
