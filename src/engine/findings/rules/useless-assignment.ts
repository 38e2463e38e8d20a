import { spellingsFor } from '../../language/language';
import type { Block, Name, Node, Value } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { tokensIn } from '../../outline/tokens';
import { ancestors, bare, findAll, someNode, walkFlow } from '../../outline/walk';
import { hasCommentNear } from '../../patterns/intent';
import { linesOf, type Site } from '../../patterns/site';
import { isAliased } from '../../semantics/aliases';
import { statementsAfter } from '../../semantics/exits';
import { isLocalTo, scopesOf } from '../../semantics/scopes';
import { isOneOf, sole } from '../../text/collections';
import { saying } from '../../text/names';
import { code } from '../../text/prose';
import { contains } from '../../text/span';
import type { Diagnostic, FindingRule } from '../rule';

export const uselessAssignment: FindingRule = {
  id: 'useless-assignment',
  title: 'Useless assignment',
  explanation:
    'A value that is overwritten before anything reads it makes the reader track a fact that never matters. Often it is the trace of a bug: a result or an error that was meant to be used.',
  remedy: 'Remove the assignment, or use the value if that was the intent. Keep a call that has effects.',
  notWhen: 'It is a plain default that the language or a convention asks for.',
  example: {
    language: 'javascript',
    code: `function price(item) {
  let total = item.net * 2;
  total = item.gross;
  return total;
}`,
  },
  weight: 4,
  inFunction: (site) =>
    findAll(site.fn, 'call').some(({ name }) => spellingsFor(site.outline).readsVariables.test(name))
      ? []
      : findAll(site.fn, 'block').flatMap((block) => overwrittenIn(site, block)),
};

const PLAIN_DEFAULTS = new Set<Value>([null, false, true, '', -1, 0, 1]);
const isThrowaway = saying('dummy|unused|ignored?|junk|^te?mp$');

interface Setting {
  name: Name;
  value: Node;
  statement: Node;
}

/** The variables that a statement gives a whole new value. */
function setBy(statement: Node): Setting[] {
  const node = bare(statement);
  const setters =
    node.kind === 'declaration' ? node.bindings.map(({ names, values }) => ({ targets: names, values })) : [];
  const all = node.kind === 'assignment' && node.operator === '=' ? [node] : setters;
  return all.flatMap(({ targets, values: [value] }) =>
    targets.flatMap((name: Node) => {
      // Among several results, one is often taken only because it has to be. An error is not.
      const counts = name.kind === 'name' && value && (targets.length === 1 || name.text === 'err');
      return counts ? { name, value, statement } : [];
    }),
  );
}

/** Also inside a conversion, as in `int64(-1)`, or at the end of a chain, as in `a = b = null`. */
function isPlainDefault(site: Site, value: Node): boolean {
  if (value.kind === 'assignment') return value.values.every((last) => isPlainDefault(site, last));
  if (value.kind === 'collection') return !value.children.length;
  if (value.kind === 'call') {
    const isTypedNull =
      value.arguments.length === 1 && value.arguments.every((only) => constantValueOf(only) === null);
    return (
      isTypedNull ||
      (spellingsFor(site.outline).makesValue?.test(value.name) === true &&
        value.arguments.every((only) => isPlainDefault(site, only)))
    );
  }
  const constant = constantValueOf(value);
  // A number with a suffix for its type has no value in the outline.
  return constant === undefined
    ? /^-?[01](?:\.0*)?[a-z]$/i.test(textOf(site.outline, value))
    : PLAIN_DEFAULTS.has(constant);
}

function mayLeave(statement: Node): boolean {
  return someNode(statement, ({ kind }) => kind === 'exit' || kind === 'label', walkFlow);
}

/** The statement that gives the variable a new value on every path, before anything else mentions it. */
function overwriting(uses: Name[], statements: Node[]): Setting | undefined {
  const index = statements.findIndex((statement) => uses.some((use) => contains(statement, use)));
  const statement = statements[index];
  if (!statement || statements.slice(0, index).some(mayLeave)) return undefined;
  const inside = uses.filter((use) => contains(statement, use));
  if (statement.kind !== 'branch') return setBy(statement).find(({ name }) => name === sole(inside));
  const bodies = [...statement.arms, ...(statement.otherwise ? [statement.otherwise] : [])].map(
    ({ body }) => body,
  );
  const settings = bodies.map((body) => overwriting(inside, body.statements));
  const isTested = inside.some((use) => !bodies.some((body) => contains(body, use)));
  return statement.otherwise && !isTested && settings.every(Boolean) ? settings[0] : undefined;
}

function isHarmless(site: Site, first: Setting, again: Setting): boolean {
  const { outline } = site;
  const between = { start: first.statement.end, end: again.statement.start };
  // The two may be in different branches of an `#if`.
  const isAlternative =
    tokensIn(outline, between).some(({ hidden }) => hidden) ||
    /^\s*#(?:else|elif|endif)/m.test(textOf(outline, between));
  // Calls that are made for their effects often share one variable for their results.
  const isSameCall =
    first.value.kind === 'call' &&
    again.value.kind === 'call' &&
    first.value.name === again.value.name &&
    first.name.text !== 'err';
  const isDefault =
    isPlainDefault(site, first.value) ||
    (again.statement.parent !== first.statement.parent && !isOneOf(first.value.kind, 'call', 'binary'));
  return isAlternative || isSameCall || isDefault;
}

function overwrittenIn(site: Site, block: Block): Diagnostic[] {
  const { outline, fn } = site;
  const settings = block.statements.flatMap(setBy);
  // A handler may see the earlier value.
  if (!settings.length || [...ancestors(block)].some(({ kind }) => kind === 'try' || kind === 'region'))
    return [];
  return settings.flatMap((first) => {
    const { name, value, statement } = first;
    const variable = scopesOf(outline).variableOf(name);
    const next = variable?.references.find(({ start }) => start >= statement.end);
    if (
      !variable ||
      !next ||
      next.access === 'read' ||
      !isLocalTo(variable, fn) ||
      /^\W?_/.test(name.text) ||
      isThrowaway(name.text)
    )
      return [];
    const again = overwriting(variable.references, statementsAfter(statement));
    if (!again || isAliased(outline, variable, 'seen') || isHarmless(site, first, again)) return [];
    const text = `${code(name.text)} is set from ${code(textOf(outline, value))}, and set again on line ${outline.lines.lineAt(again.name.start)} before anything reads it.`;
    return {
      about: name.text,
      text,
      lines: linesOf(outline, [name, again.name]),
      isMinor: hasCommentNear(outline, again.statement, 1),
    };
  });
}
