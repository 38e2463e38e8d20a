// A string whose format one function both checks and takes apart.
import { spellingsFor } from '../../language/language';
import type { Node, Parameter } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { bare, statementAround } from '../../outline/walk';
import { callOn } from '../../semantics/call-paths';
import { namesSetBy } from '../../semantics/changes';
import { parameterNames, typedOf } from '../../semantics/names';
import { usesOf } from '../../semantics/state';
import { pascalCase, saying, sayingOnly, startingWith, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { named, placeOf, type Site } from '../site';
import { checksIn, isVague, stepFor } from './checks';
import type { Candidate } from './type-test';

const testsFormat = saying(
  '(?:full)?match(?:es)?|^test$|contains|includes?|(?:starts?|ends?) ?with|has (?:prefix|suffix)',
);
const cuts = sayingOnly(
  'sub ?str(?:ing)?(?: before| after)?|slice|r?split(?: once| n)?|cut|r?partition|explode|take',
);
/** Such a function, or such a value, is where the format belongs. */
const ownsFormat = startingWith('parse|from|new|decode|read|split|of|try|init|validate|is|normali[sz]e');
const isFreeText = saying('path|file|filename|dir|url|uri|pattern|message|spec|expression|header|query');

/** The name of the operation that a use of a string stands in. */
function operationOn(use: Node): string {
  const { parent } = use;
  if (parent?.kind === 'index' && parent.object === use) return 'slice';
  if (parent?.kind === 'binary') return /^(?:[=!]~|in|not in)$/.test(parent.operator) ? 'match' : '';
  return (callOn(use) ?? (parent?.kind === 'call' ? parent : undefined))?.name ?? '';
}

function candidateFor(site: Site, parameter: Parameter): Candidate[] {
  const { outline, fn, facet } = site;
  const [declared] = parameter.names;
  const typed = typedOf(outline, parameter);
  const isPlain = !typed.type || spellingsFor(outline).plainType.test(typed.type);
  if (!declared || !isPlain || typed.name.length < 3 || isVague(typed.name) || isFreeText(typed.name))
    return [];
  const uses = usesOf(outline, declared);
  const check = uses.find((use) => testsFormat(operationOn(use)));
  const pieces = uses.filter((use) => check && use.start > check.start && cuts(operationOn(use)));
  const others = outline.units.filter(
    (other) => other.name !== fn.name && parameterNames(other).includes(typed.name),
  );
  const isHandedOn = uses.some(
    (use) =>
      use.parent?.kind === 'call' &&
      use.parent.arguments.includes(use) &&
      use !== check &&
      !pieces.includes(use) &&
      use.parent.parent?.kind !== 'exit',
  );
  const rejects =
    check &&
    /\b(?:throw|raise|require|panic|Err|errors|Errorf|fatalError)\b/.test(
      textOf(outline, statementAround(check)),
    );
  if (!rejects || !pieces.length || !(others.length || isHandedOn)) return [];

  const cutting = [...new Set(pieces.map(statementAround))].flatMap((statement) => {
    const setter = bare(statement);
    const names = namesSetBy(setter.kind === 'declaration' ? setter.bindings[0] : setter);
    return names.length ? { statement: textOf(outline, statement), names } : [];
  });
  const name = pascalCase(wordsOf(typed.name));
  const parts = cutting.flatMap(({ names }) => names.map(({ text }) => ({ name: text, type: typed.type })));
  const checks = checksIn(outline, fn).filter(({ names }) => names.join() === typed.name);
  const elsewhere = others.length
    ? `, and ${named(others.map((other) => other.name))} cannot tell whether that was done`
    : '';
  return [
    {
      name,
      about: `${outline.path}:${typed.name}`,
      sign: `${code(fn.name)} checks the format of ${code(typed.name)} and takes it apart${elsewhere}.`,
      sites: [check, ...pieces],
      related: others.map((other) => placeOf(outline, other)),
      merits: {
        behaviour: 'it validates once, when it is made',
        structure: 'it parses loose text into fields',
      },
      isMinor: true,
      code: facet.drafts?.valueType({
        name,
        inputs: [typed],
        steps: [
          ...(checks.length
            ? checks.map((one) => stepFor(outline, one))
            : [{ statement: textOf(outline, statementAround(check)) }]),
          ...cutting.map(({ statement }) => ({ statement })),
        ],
        fields: [typed, ...parts.filter((part) => part.name !== typed.name && part.name !== '_')],
      }),
    },
  ];
}

export function checkedFormats(site: Site): Candidate[] {
  const { fn } = site;
  if (fn.form === 'constructor' || ownsFormat(fn.name)) return [];
  return fn.parameters.flatMap((parameter) => candidateFor(site, parameter));
}
