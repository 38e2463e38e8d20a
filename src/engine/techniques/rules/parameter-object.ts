import type { DraftPrinter } from '../../language/design';
import type { Rewrite, Technique } from '../../language/technique';
import type { Call, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { parameterGroupOf, type ParameterGroup } from '../../patterns/hidden-types/travellers';
import { typeTest } from '../../patterns/hidden-types/type-test';
import { named, siteOf, type Site } from '../../patterns/site';
import { declarationAbove, freeName, otherCallers, removal } from '../../rewrite/drafts';
import { callsTo } from '../../semantics/calls';
import { typedOf } from '../../semantics/names';
import { scopesOf } from '../../semantics/scopes';
import type { Edit } from '../../text/edits';
import { wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { contains } from '../../text/span';

export const parameterObject: Technique<'parameter-object'> = {
  id: 'parameter-object',
  title: 'Parameter object',
  confidence: 'flag-for-review',
  explanation:
    'Parameters that always travel together are one value that has no name yet. A type for them shortens every signature, ends the risk of passing them in the wrong order, and gives their checks one home.',
  notWhen: 'It fails the type test: the values are only a long list, and a type would be a bag of arguments.',
  example: {
    language: 'python',
    before: `def label(name, street, city, zip, weight, fragile):
    return f"{name}, {street}, {zip} {city}", weight, fragile
`,
    after: `class Address:
    def __init__(self, street, city, zip):
        self._street = street
        self._city = city
        self._zip = zip

    @property
    def street(self):
        return self._street

    @property
    def city(self):
        return self._city

    @property
    def zip(self):
        return self._zip

def label(name, address: Address, weight, fragile):
    return f"{name}, {address.street}, {address.zip} {address.city}", weight, fragile
`,
  },
  runs: 'once',
  stage: 'types',
  remedies: ['duplication', 'magic-value', 'parameters'],
  propose(subject) {
    const site = siteOf(subject);
    const printer = site?.facet.drafts;
    const group = printer && parameterGroupOf(site);
    if (!group) return undefined;
    const { accepted, reason } = typeTest(group.candidate);
    return accepted ? draft(site, printer, group) : { reason: reason, sites: group.candidate.sites };
  },
};

/** Puts `text` in place of the first of the chosen items of a list, and takes the others out with their commas. */
function gathering(items: readonly Node[], chosen: readonly Node[], text: string): Edit[] {
  return chosen.map((item, index) => ({
    start: index ? (items[items.indexOf(item) - 1]?.end ?? item.start) : item.start,
    end: item.end,
    text: index ? '' : text,
  }));
}

/** In `a, b int`, `a` loses its type when `b` goes. */
function orphanedTypes({ outline, fn }: Site, printer: DraftPrinter, going: readonly Node[]): Edit[] {
  return fn.parameters.flatMap((parameter, index) => {
    const next = fn.parameters[index + 1];
    const sharesType = parameter.type && !contains(parameter, parameter.type);
    const isOrphaned = sharesType && !going.includes(parameter) && next && going.includes(next);
    return isOrphaned
      ? { start: parameter.start, end: parameter.end, text: printer.parameter(typedOf(outline, parameter)) }
      : [];
  });
}

function callEdits({ outline, fn }: Site, printer: DraftPrinter, group: ParameterGroup, call: Call): Edit[] {
  const listed = fn.parameters.filter(({ isSelf }) => !isSelf);
  const values = group.parameters.flatMap((parameter) => call.arguments[listed.indexOf(parameter)] ?? []);
  const texts = values.map((value) => textOf(outline, value));
  // An argument that is passed by name need not stand in its parameter's place.
  const isPositional =
    values.length === group.parameters.length && !texts.some((text) => /^\w+\s*=[^=>]|^[*.]/.test(text));
  return isPositional && !contains(fn, call)
    ? gathering(call.arguments, values, printer.construction(group.draft, texts))
    : [];
}

function draft(site: Site, printer: DraftPrinter, group: ParameterGroup): Rewrite {
  const { outline, fn } = site;
  const { parameters, checks, candidate } = group;
  const uses = parameters.flatMap(
    ({ names: [name] }) => (name && scopesOf(outline).variableOf(name)?.references) ?? [],
  );
  const variable = freeName(fn, printer, wordsOf(candidate.name), uses);
  const kept = uses.filter(
    (use) => contains(fn.body, use) && !checks.some(({ branch }) => contains(branch, use)),
  );
  const calls = callsTo(outline, fn).map((call) => callEdits(site, printer, group, call));
  const changed = kept.filter(({ access }) => access !== 'read').map(({ text }) => text);
  const fields = named(
    group.draft.fields.map(({ name }) => name),
    6,
  );
  return {
    exact: false,
    edits: [
      declarationAbove(outline, fn, printer.valueType(group.draft)),
      ...gathering(fn.parameters, parameters, printer.parameter({ name: variable, type: candidate.name })),
      ...orphanedTypes(site, printer, parameters),
      ...checks.map(({ branch }) => removal(outline, branch)),
      ...kept.map((use) => ({
        start: use.start,
        end: use.end,
        text: printer.fieldRead(variable, use.text, use),
      })),
      ...calls.flat(),
    ],
    sites: candidate.sites,
    summary: `${fields} become one ${code(candidate.name)}${checks.length ? ', which checks them when it is made' : ''}.`,
    gain: { of: 'callers', points: candidate.related.length },
    todo: [
      `Check that ${code(candidate.name)} is the right name.`,
      ...(changed.length ? [`${code(fn.name)} assigns to ${named(changed)}: use a local for that.`] : []),
      ...(kept.some(({ parent }) => parent?.kind === 'literal')
        ? ['Check the fields that are read inside strings.']
        : []),
      ...(checks.length ? ['Handle the failure of its checks where it is now made.'] : []),
      ...(calls.some((edits) => !edits.length)
        ? [`Change the calls of ${code(fn.name)} in this file that the draft left alone.`]
        : []),
      ...(candidate.related.length
        ? [`Use it in ${named(candidate.related.map(({ name }) => name))} too.`]
        : []),
      ...otherCallers(site),
    ],
  };
}
