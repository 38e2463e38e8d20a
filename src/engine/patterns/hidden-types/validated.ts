// One validation in several places.
import { spellingsFor } from '../../language/language';
import type { FunctionNode, Node } from '../../outline/nodes';
import { remembered, textOf, type Outline } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { someNode } from '../../outline/walk';
import { typedOf } from '../../semantics/names';
import { isLocalTo, scopesOf } from '../../semantics/scopes';
import { groupedBy } from '../../text/collections';
import { endingWith, pascalCase, saying, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { named, placeOf, type Site } from '../site';
import { checksIn, isTrivial, isVague, stepFor, type Check } from './checks';
import type { Candidate } from './type-test';

type Repeat = [Check & { fn: FunctionNode }, ...(Check & { fn: FunctionNode })[]];

const testsForm = saying(
  '^is\\w*|valid\\w*|(?:full)?match\\w*|contains|includes?|(?:starts|ends)(?:with)?|prefix|suffix|(?:str)?len|length|size|count|index|find|search|trim|[lr]?strip|empty|lower|upper|^(?:test|all|any|chars|abs)$',
);
const testsPattern = saying('(?:is)?valid\\w*|(?:full)?match\\w*|^test$|contains|includes');
const isPattern = endingWith('re|regexp?|pattern');
const isIndex = endingWith('index');

/** A permission, or a look at the program's state, is no rule about the value itself. */
function asksElsewhere(outline: Outline, fn: FunctionNode, node: Node): boolean {
  if (node.kind === 'call') return !testsForm(node.name);
  const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
  const setter = variable?.declaration.parent;
  return (
    variable !== undefined &&
    !isLocalTo(variable, fn) &&
    setter?.kind === 'binding' &&
    setter.mutable &&
    /^[a-z]/.test(variable.name) &&
    !isPattern(variable.name)
  );
}

/** A check that reads the value's fields is about a type that exists already. */
function isAboutPlainValue(outline: Outline, fn: FunctionNode, { names, condition }: Check): boolean {
  const parameter = fn.parameters.find((candidate) => candidate.names[0]?.text === names[0]);
  const type = parameter && typedOf(outline, parameter).type;
  const readsField = someNode(
    condition,
    (node) =>
      node.kind === 'member' &&
      node.name !== 'length' &&
      node.parent?.kind !== 'call' &&
      textOf(outline, node.object) === names[0],
  );
  const [name = ''] = names;
  return (
    names.length === 1 &&
    name.length > 2 &&
    !isVague(name) &&
    !isIndex(name) &&
    !readsField &&
    !someNode(condition, (node) => asksElsewhere(outline, fn, node)) &&
    (!type || spellingsFor(outline).plainType.test(type))
  );
}

const repeatedChecks = remembered((outline: Outline): Repeat[] => {
  const checks = outline.units.flatMap((fn) =>
    checksIn(outline, fn).flatMap((check) => (isAboutPlainValue(outline, fn, check) ? { ...check, fn } : [])),
  );
  const repeats = [...groupedBy(checks, ({ condition }) => codeOf(outline, condition)).values()];
  return repeats.filter((repeat) => new Set(repeat.map(({ fn }) => fn.name)).size > 1);
});

/** One comparison in two places is no burden. A rule with parts, or one in three places, is. */
function isWorthAType(outline: Outline, repeat: Repeat): boolean {
  const [first] = repeat;
  const hasParts = someNode(
    first.condition,
    (node) =>
      node.kind === 'logical' ||
      (node.kind === 'call' && textOf(outline, node).includes(first.names[0] ?? '')),
  );
  return !isTrivial(outline, first) && (hasParts || new Set(repeat.map(({ fn }) => fn.name)).size > 2);
}

/** A pattern, a named rule or a range, rather than one case that is turned away. */
function testsFormat(node: Node): boolean {
  return node.kind === 'logical' || (node.kind === 'call' && testsPattern(node.name));
}

export function validatedValues({ outline, fn, facet }: Site): Candidate[] {
  const own = repeatedChecks(outline).filter((repeat) => repeat.some((check) => check.fn === fn));
  return [...groupedBy(own, ([{ names }]) => names[0])].map(([variable, repeats]) => {
    const worthy = repeats.find((repeat) => isWorthAType(outline, repeat));
    const shown = worthy ?? repeats[0];
    const functions = [...new Set(shown.map((check) => check.fn))];
    const name = pascalCase(wordsOf(variable));
    const fields = fn.parameters
      .map((parameter) => typedOf(outline, parameter))
      .filter((field) => field.name === variable);
    const steps = repeats.map(([check]) => stepFor(outline, check));
    return {
      name,
      about: `${outline.path}:${variable}`,
      sign: `${named(functions.map((other) => other.name))} each check ${code(textOf(outline, shown[0].condition), 60)}.`,
      sites: repeats.flat().flatMap((check) => (check.fn === fn ? check.condition : [])),
      related: functions.filter((other) => other !== fn).map((other) => placeOf(outline, other)),
      merits: worthy
        ? {
            behaviour: 'it validates once, when it is made',
            use: `${functions.length} functions can trust it`,
          }
        : {},
      isMinor: !worthy || functions.length < 3 || !someNode(worthy[0].condition, testsFormat),
      weakness: isTrivial(outline, shown[0])
        ? 'A lone check for emptiness needs only a good name, not a type.'
        : 'One comparison in two places costs less than a type would.',
      code: facet.drafts?.valueType({ name, inputs: fields, fields, steps }),
    };
  });
}
