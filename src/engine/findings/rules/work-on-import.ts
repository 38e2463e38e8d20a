import { spellingsFor } from '../../language/language';
import type { Node } from '../../outline/nodes';
import { enclosing, walkFlow } from '../../outline/walk';
import { isEntryFile } from '../../patterns/entry-points';
import { isExplainedAtLength } from '../../patterns/intent';
import { linesOf, named, type FileSite } from '../../patterns/site';
import { callsIn } from '../../semantics/calls';
import { EFFECT_PHRASES, effectsIn, isInputOutput } from '../../semantics/effects';
import { returnsIn } from '../../semantics/exits';
import { saying } from '../../text/names';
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
    site.fn.name === site.facet.importHook &&
    !site.fn.owner &&
    ![site.fn.extent, ...site.fn.body.statements].some((span) => isExplainedAtLength(site.outline, span))
      ? work(site, beforeAnyReturn(site.fn.body.statements), code(site.fn.name))
      : [],
  inFile(site) {
    const { outline, facet } = site;
    if (!facet.runsOnImport || isEntryFile(outline)) return [];
    // What stands under a condition may be the guard that keeps it from running on import.
    const loose = outline.root.body.statements.filter(({ kind }) => kind !== 'branch');
    return work(site, [...loose, ...loadersCalledBy(site, loose)], 'The top level');
  },
};

/** A look at whether a file is there changes nothing and cannot fail, and leaving or binding is no work. */
const isNoWork = saying('(?:exit|abort|bind)$|^syscall|exists?');
const reads = saying('open|read\\w*');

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

function work({ outline }: FileSite, statements: Node[], who: string): Diagnostic[] {
  const effects = statements
    .filter(({ kind }) => kind !== 'function')
    .flatMap((statement) => effectsIn(outline, statement, walkFlow))
    .filter(
      (effect) =>
        isInputOutput(effect) &&
        effect.kind !== 'service' &&
        !isNoWork(effect.path) &&
        !enclosing(effect.node, 'logical'),
    );
  const [first] = effects;
  if (!first) return [];
  const paths = effects.map(({ path }) => path);
  const text = `${who} ${EFFECT_PHRASES[first.kind]} (${named(paths, 3)}) as soon as anything imports this file.`;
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
        paths.every(reads) && spellingsFor(outline).ownFolder?.test(outline.text.slice(0, first.node.end)),
    },
  ];
}
