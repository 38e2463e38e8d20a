import type { Node } from '../../outline/nodes';
import { callsIn } from '../../outline/calls';
import { findAll, walkFlow } from '../../outline/walk';
import { code } from '../../text/prose';
import { EFFECT_PHRASES, effectsIn, isInputOutput } from '../effects';
import { linesOf, named, type FileSite, type FindingRule, type Sighting } from '../rule';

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
      ? work(site, beforeAnyReturn(site.fn.body.statements), code(site.fn.name))
      : [],
  inFile(site) {
    const { outline, facet } = site;
    if (!facet.runsOnImport || isScript(site)) return [];
    // What stands under a condition may be the guard that keeps it from running on import.
    const loose = outline.root.body.statements.filter(({ kind }) => kind !== 'branch' && kind !== 'function');
    return work(site, loose, 'The top level');
  },
};

const SCRIPT =
  /(?:^|\/)(?:(?:bin|scripts?|tools|examples?)\/|(?:_*main_*|cli|setup|server|app|conf|\w+\.config)\.\w+$)/;

/** It offers nothing to import, or it sets its own functions going. */
function isScript({ outline }: FileSite): boolean {
  const offers = outline.units.some((fn) => fn.isPublic) || /\bmodule\.exports\b/.test(outline.text);
  const startsItself = (callsIn(outline).get(outline.root) ?? []).some(
    ({ call, target }) =>
      target && call.parent?.parent === outline.root.body && call.parent.kind === 'statement',
  );
  return !offers || startsItself || outline.text.startsWith('#!') || SCRIPT.test(outline.path);
}

/** What follows an early return runs only when it was asked for. */
function beforeAnyReturn(statements: Node[]): Node[] {
  const index = statements.findIndex((statement) =>
    findAll(statement, 'exit', walkFlow).some(({ form }) => form === 'return'),
  );
  return index < 0 ? statements : statements.slice(0, index + 1);
}

function work({ outline }: FileSite, statements: Node[], who: string): Sighting[] {
  const effects = statements
    .flatMap((statement) => effectsIn(outline, statement, walkFlow))
    .filter(
      (effect) => isInputOutput(effect) && effect.kind !== 'service' && !/exit$|^syscall/i.test(effect.path),
    );
  const [first] = effects;
  if (!first) return [];
  const text = `${who} ${EFFECT_PHRASES[first.kind]} (${named(
    effects.map(({ path }) => path),
    3,
  )}) as soon as anything imports this file.`;
  return [
    {
      about: '',
      text,
      lines: linesOf(
        outline,
        effects.map(({ node }) => node),
      ),
      size: effects.length,
    },
  ];
}
