import type { Handler, Node, Try } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { bare, findAll, walkOwn } from '../../outline/walk';
import { isEmpty } from '../../patterns/bodies';
import { hasCommentNear } from '../../patterns/intent';
import { linesOf, type Site } from '../../patterns/site';
import { calleePath, dottedPath } from '../../semantics/call-paths';
import { namesSetBy } from '../../semantics/changes';
import { effectsIn, isInputOutput } from '../../semantics/effects';
import { sole } from '../../text/collections';
import { saying } from '../../text/names';
import { code } from '../../text/prose';
import {
  isBestEffort,
  isExpected,
  isNarrow,
  isPlainlyMeant,
  isTentative,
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
    'A handler that is empty or answers every error with nothing, or an error that is assigned to nothing, turns a failure into a wrong result somewhere else, with no trace of the cause.',
  remedy:
    'Take it through the error hierarchy: define it out, handle it or pass it on. If ignoring it is right, catch only the error that you expect, and say why.',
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
  inFunction: (site) => [...emptyHandlers(site), ...blankAnswers(site), ...droppedErrors(site)],
};

const asks = saying('^(?:is|has|can|check|supports|valid)|exists|or (?:null|none|default)');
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
    const isRemarked = hasCommentNear(outline, attempt, 1);
    // To name one error and remark on it is a decision, unless a write is lost by it.
    if (isRemarked && isNarrow(outline, handler) && !losesWrite(outline, attempt, handler)) return [];
    const first = attempt.body.statements.find((statement) => findAll(statement, 'call').length);
    const [type] = handler.types;
    const what = type ? code(textOf(outline, type)) : 'every error';
    const from = first ? ` from ${code(textOf(outline, first))}` : '';
    const text = `${code(fn.name)} catches ${what}${from}${isRemarked ? ' and does nothing, so no trace of a failure is left' : ', does nothing, and does not say why'}.`;
    const isMinor = isRemarked || !losesWrite(outline, attempt, handler);
    return { about: what, text, lines: linesOf(outline, [handler]), isMinor };
  });
}

/** `null`, `false` or something empty. */
function isBlank(node: Node): boolean {
  const value = bare(node);
  return value.kind === 'literal'
    ? value.value !== undefined && !value.value && value.value !== 0
    : value.kind === 'collection' && !value.children.length;
}

function onlyGivesBlank({ body }: Handler): boolean {
  const only = sole(body.statements.map(bare));
  if (only?.kind !== 'exit') return only !== undefined && isBlank(only);
  return (only.form === 'return' || only.form === 'continue') && only.values.every(isBlank);
}

/** Every error of some real work becomes the same empty answer. */
function blankAnswers(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  if (isTentative(fn.name) || asks(fn.name) || fn.name.endsWith('?')) return [];
  return findAll(fn, 'try').flatMap((attempt) => {
    const handler = attempt.handlers.find((own) => !isNarrow(outline, own) && onlyGivesBlank(own));
    const acts =
      stores(attempt.body) ||
      effectsIn(outline, attempt.body).some(isInputOutput) ||
      findAll(attempt.body, 'call').length > 2;
    if (!handler || !acts || isBestEffort(site, attempt)) return [];
    return {
      about: 'blank',
      text: `${code(fn.name)} answers every error with ${code(textOf(outline, handler.body.statements[0] ?? handler))}, so a bug and an expected failure look the same, and neither leaves a trace.`,
      lines: linesOf(outline, [handler]),
      isMinor: true,
    };
  });
}

/** An empty check or match arm answers to the statement that it stands in, or the one above. */
function attemptOf(node: Node): Node {
  const check = node.kind === 'arm' || node.kind === 'case' ? node.parent : undefined;
  if (!check || stores(check)) return check ?? node;
  return check.parent?.children.findLast(({ end }) => end <= check.start) ?? check;
}

function droppedErrors({ outline, fn, facet }: Site): Diagnostic[] {
  const dropped: Node[] = [];
  walkOwn(fn, (node) => void (facet.dropsError?.(node, outline) && dropped.push(node)));
  const isHandled = (node: Node): boolean =>
    (hasCommentNear(outline, node, 1) && !stores(attemptOf(node))) ||
    [node, node.parent ?? node].some((statement) => isTestedAfter(statement, namesSetBy(node))) ||
    findAll(node, 'call').some(({ name }) => tidiesUp(name) || reports(name));
  return dropped
    .filter((node) => !isHandled(node))
    .map((node) => {
      const quoted = code(textOf(outline, node), 60);
      const isRemarked = hasCommentNear(outline, node, 1);
      return {
        about: quoted,
        text: `${quoted} throws the error away${isRemarked ? '' : ', and does not say why'}.`,
        lines: linesOf(outline, [node]),
        isMinor: isRemarked || !stores(node),
      };
    });
}
