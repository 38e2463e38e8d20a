import type { Handler, Node, Try } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import { bare, findAll, walkOwn } from '../../outline/walk';
import { code } from '../../text/prose';
import { namesSetBy } from '../changes';
import { linesOf, type FindingRule, type Sighting, type Site } from '../rule';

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

const TIDIES_UP =
  /^(?:close|dispose|disconnect|shutdown|cancel|destroy|unlink|remove|sleep|wait|join|quit|kill|print|flush|excepthook)/i;
/** These fail to say that a file is not there. */
const PROBES = /^(?:l?stat|access)(?:Sync)?$/;
const SAYS_SO = /^_|ignore|expected|unused/i;

/** A comment inside it, beside it or just above it. */
function isExplained({ outline }: Site, node: Node): boolean {
  const [first, last] = outline.lines.rangeOf(node);
  return (
    commentsIn(outline, {
      start: outline.lines.startOf(Math.max(1, first - 1)),
      end: outline.lines.endOf(last),
    }).length > 0
  );
}

/** One named failure, inside a loop that goes on until it is told to stop. */
function triesAgain({ outline }: Site, { parent, handlers }: Try): boolean {
  const loop = parent?.parent;
  const isNarrow = ({ types: [type] }: Handler): boolean =>
    type !== undefined && !/^(?:Base)?Exception$/.test(textOf(outline, type));
  return loop?.kind === 'loop' && loop.form === 'while' && handlers.every(isNarrow);
}

function swallows(site: Site, handler: Handler): boolean {
  const { outline, facet } = site;
  const attempt = handler.parent;
  // `pass` and `;` are statements with nothing in them.
  const isEmpty = handler.body.statements
    .map(bare)
    .every(({ kind, children }) => kind === 'other' && !children.length);
  if (
    !isEmpty ||
    attempt?.kind !== 'try' ||
    isExplained(site, attempt) ||
    SAYS_SO.test(handler.variable?.text ?? '')
  )
    return false;
  const isExpected =
    handler.types.length > 0 &&
    handler.types.every((type) => facet.expectedErrors?.test(textOf(outline, type)));
  const onlyTidies = findAll(attempt.body, 'call').some(
    ({ name }) => TIDIES_UP.test(name) || PROBES.test(name),
  );
  // After an attempt that returns, what follows is the fallback.
  const fallsBack = attempt.otherwise ?? findAll(attempt.body, 'exit').some(({ form }) => form === 'return');
  return !isExpected && !onlyTidies && !fallsBack && !triesAgain(site, attempt);
}

function emptyHandlers(site: Site): Sighting[] {
  const { outline, fn } = site;
  return findAll(fn, 'handler')
    .filter((handler) => swallows(site, handler))
    .map((handler) => {
      const tried = handler.parent?.kind === 'try' ? handler.parent.body.statements : [];
      const first = tried.find((statement) => findAll(statement, 'call').length) ?? tried[0];
      const [type] = handler.types;
      const what = type ? code(textOf(outline, type)) : 'every error';
      const from = first ? ` from ${code(textOf(outline, first))}` : '';
      return {
        about: what,
        text: `${code(fn.name)} catches ${what}${from}, does nothing, and does not say why.`,
        lines: linesOf(outline, [handler]),
      };
    });
}

/** The next statement tests the value, and so handles the failure by other means. */
function isResultTested(node: Node): boolean {
  const statement = node.parent;
  const next = statement?.parent?.children.find(({ start }) => start >= statement.end);
  const results = namesSetBy(node).map(({ text }) => text);
  return (
    next?.kind === 'branch' &&
    findAll(next.arms[0].condition, 'name').some(({ text }) => results.includes(text))
  );
}

function droppedErrors(site: Site): Sighting[] {
  const { outline, fn, facet } = site;
  const dropped: Node[] = [];
  walkOwn(
    fn,
    (node) =>
      void (
        facet.dropsError?.(node, outline) &&
        !isExplained(site, node) &&
        !isResultTested(node) &&
        dropped.push(node)
      ),
  );
  return dropped.map((node) => {
    const quoted = code(textOf(outline, node), 60);
    return {
      about: quoted,
      text: `${quoted} throws the error away, and does not say why.`,
      lines: linesOf(outline, [node]),
    };
  });
}
