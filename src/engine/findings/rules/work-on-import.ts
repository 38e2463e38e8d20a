import { spellingsFor } from '../../language/language';
import type { Node } from '../../outline/nodes';
import { enclosing, walkFlow } from '../../outline/walk';
import { isEntryFile } from '../../patterns/entry-points';
import { declarationsIn } from '../../patterns/globals/declared';
import { isExplainedAtLength } from '../../patterns/intent';
import { linesOf, named, type FileSite } from '../../patterns/site';
import { callsIn } from '../../semantics/calls';
import { EFFECT_PHRASES, effectsIn, isInputOutput } from '../../semantics/effects';
import { isValueUsed, returnsIn } from '../../semantics/exits';
import { saying, startingWith } from '../../text/names';
import { code } from '../../text/prose';
import type { Diagnostic, FindingRule } from '../rule';

export const workOnImport: FindingRule = {
  id: 'work-on-import',
  title: 'Work on import',
  explanation:
    'I/O at the top level of a module, or in Go’s `init`, runs as soon as anything imports it: in tests, in tools, and in an order that nobody chose. It cannot be skipped, given other arguments or retried.',
  remedy: 'Move it into a function, and call that from the entry point.',
  notWhen: 'The file is a script that nothing imports.',
  example: {
    language: 'python',
    code: `RATES = json.load(open("rates.json"))

def convert(amount, currency):
    return amount * RATES[currency]`,
  },
  weight: 5,
  inFunction: (site) =>
    site.fn.name === site.facet.importHook && !site.fn.owner
      ? work(site, beforeAnyReturn(site.fn.body.statements), code(site.fn.name)).map((seen) => ({
          ...seen,
          isMinor:
            seen.isMinor === true ||
            [site.fn.extent, ...site.fn.body.statements].some((span) =>
              isExplainedAtLength(site.outline, span),
            ),
        }))
      : [],
  inFile(site) {
    const { outline, facet } = site;
    if (!facet.runsOnImport) return onFirstUse(site);
    if (isEntryFile(outline)) return [];
    // What stands under a condition may be the guard that keeps it from running on import.
    const loose = outline.root.body.statements.filter(({ kind }) => kind !== 'branch');
    return work(site, [...loose, ...loadersCalledBy(site, loose)], 'The top level');
  },
};

/** A look at whether a file is there changes nothing and cannot fail, and leaving or binding is no work. */
const isNoWork = saying('(?:exit|abort|bind)$|^syscall|exists?');
const fetches = startingWith('query|execute|fetch|find|load|select|list|connect|get');
const reads = saying('open|read\\w*');

/** Where nothing runs on import, a static field does the same harm. */
function onFirstUse(site: FileSite): Diagnostic[] {
  const values = declarationsIn(site.outline).flatMap(({ owner, value }) =>
    owner && value?.kind === 'call' ? value : [],
  );
  return work(site, values, 'A static field', 'uses its class').map((seen) => ({ ...seen, isMinor: true }));
}

/** `api.get('/path', handler)` only sets up a route. */
function asksService(node: Node): boolean {
  const isRoute = node.kind === 'call' && node.name === 'get' && !isValueUsed(node);
  return node.kind === 'call' && fetches(node.name) && !isRoute && !enclosing(node, 'function')?.parent;
}

/** The statements of the file's own functions that give the top level a value, as in `RATES = load()`. */
function loadersCalledBy({ outline }: FileSite, statements: Node[]): Node[] {
  const calls = (callsIn(outline).get(outline.root) ?? []).filter(({ call }) =>
    statements.some((statement) => statement === call.parent?.parent),
  );
  return calls.flatMap(({ target }) => beforeAnyReturn(target?.body.statements ?? []));
}

/** What follows an early return runs only when it was asked for. */
function beforeAnyReturn(statements: Node[]): Node[] {
  const index = statements.findIndex((statement) => returnsIn(statement).length > 0);
  return index < 0 ? statements : statements.slice(0, index + 1);
}

function work(
  { outline }: FileSite,
  statements: Node[],
  who: string,
  cause = 'imports this file',
): Diagnostic[] {
  const effects = statements
    .filter(({ kind }) => kind !== 'function')
    .flatMap((statement) => effectsIn(outline, statement, walkFlow))
    .filter(
      (effect) =>
        isInputOutput(effect) &&
        (effect.kind !== 'service' || asksService(effect.node)) &&
        !isNoWork(effect.path) &&
        !enclosing(effect.node, 'logical'),
    );
  const [first] = effects;
  if (!first) return [];
  // A call on the result of another is the same piece of work.
  const paths = effects.map(({ path }) => path.replace(/\(\)\..*/, ''));
  const text = `${who} ${EFFECT_PHRASES[first.kind]} (${named(paths, 3)}) as soon as anything ${cause}.`;
  return [
    {
      about: '',
      text,
      lines: linesOf(
        outline,
        effects.map(({ node }) => node),
      ),
      size: effects.length,
      // A file that ships with the code is always there, and the same.
      isMinor:
        effects.every(({ kind }) => kind === 'service') ||
        (paths.every(reads) && spellingsFor(outline).ownFolder?.test(outline.text.slice(0, first.node.end))),
    },
  ];
}
