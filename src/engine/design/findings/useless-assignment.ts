import type { Block, Name, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { isLocalTo, scopesOf } from '../../outline/scopes';
import { tokensIn } from '../../outline/tokens';
import { ancestors, bare, enclosing, findAll, someNode, walkFlow } from '../../outline/walk';
import { code } from '../../text/prose';
import { contains } from '../../text/span';
import { linesOf, type FindingRule, type Sighting, type Site } from '../rule';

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
  inFunction: (site) => findAll(site.fn, 'block').flatMap((block) => overwrittenIn(site, block)),
};

const PLAIN_DEFAULT =
  /^(?:-?[01](?:\.0*)?[fLd]?|""|''|\[\]|\{\}|null|nil|None|undefined|false|False|true|True)$/;
const THROWAWAY = /^_|dummy|unused|ignore|junk|^te?mp$/i;

/** The variables that a statement gives a whole new value. */
function setBy(statement: Node): { name: Name; value: Node }[] {
  const node = bare(statement);
  const setters =
    node.kind === 'declaration' ? node.bindings.map(({ names, values }) => ({ targets: names, values })) : [];
  const all = node.kind === 'assignment' && node.operator === '=' ? [node] : setters;
  return all.flatMap(({ targets, values: [value] }) =>
    targets.flatMap((name: Node) => {
      // Among several results, one is often taken only because it has to be. An error is not.
      const counts = name.kind === 'name' && value && (targets.length === 1 || name.text === 'err');
      return counts ? { name, value } : [];
    }),
  );
}

/** Also inside a conversion, as in `int64(-1)`, or at the end of a chain, as in `a = b = null`. */
function isPlainDefault({ outline }: Site, value: Node): boolean {
  const written = value.end - value.start < 80 ? textOf(outline, value) : '';
  return PLAIN_DEFAULT.test(
    written.replace(/^(?:\w+\s*=\s*)+/, '').replace(/^u?(?:int|float)\d*\((.*)\)$/, '$1'),
  );
}

function mayLeave(statement: Node): boolean {
  return someNode(statement, ({ kind }) => kind === 'exit' || kind === 'label', walkFlow);
}

function overwrittenIn(site: Site, block: Block): Sighting[] {
  const { outline, fn } = site;
  // A handler may see the earlier value.
  if ([...ancestors(block)].some(({ kind }) => kind === 'try' || kind === 'region')) return [];
  const settings = block.statements.flatMap((statement, index) =>
    setBy(statement).map((set) => ({ ...set, statement, index })),
  );
  const byName = new Map(settings.map((setting) => [setting.name, setting]));
  return settings.flatMap(({ name, value, statement, index }) => {
    const variable = scopesOf(outline).variableOf(name);
    const next = variable?.references.find(({ start }) => start >= statement.end);
    const again = next && byName.get(next);
    if (!variable || !again || !isLocalTo(variable, fn) || THROWAWAY.test(name.text)) return [];
    const isSeen = (use: Name): boolean =>
      (use !== again.name && contains(again.statement, use)) ||
      enclosing(use, 'function') !== enclosing(name, 'function') ||
      (use.parent?.kind === 'unary' && use.parent.operator.startsWith('&'));
    if (variable.references.some(isSeen) || block.statements.slice(index + 1, again.index).some(mayLeave))
      return [];
    // The two may be in different branches of an `#if`.
    const between = tokensIn(outline, { start: statement.end, end: again.statement.start });
    if (isPlainDefault(site, value) || between.some(({ hidden }) => hidden)) return [];
    // Calls that are made for their effects often share one variable for their results.
    if (
      value.kind === 'call' &&
      again.value.kind === 'call' &&
      value.name === again.value.name &&
      name.text !== 'err'
    )
      return [];
    const text = `${code(name.text)} is set from ${code(textOf(outline, value))}, and set again on line ${outline.lines.lineAt(again.name.start)} before anything reads it.`;
    return { about: name.text, text, lines: linesOf(outline, [name, again.name]) };
  });
}
