import type { DraftPrinter } from '../../language/design';
import type { Subject } from '../../language/subject';
import type { Rewrite, Technique } from '../../language/technique';
import type { Call, FunctionNode, Node, Parameter } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { parameterGroupOf, type ParameterGroup } from '../../patterns/hidden-types/travellers';
import { typeTest } from '../../patterns/hidden-types/type-test';
import { named, siteOf } from '../../patterns/site';
import { otherCallers, parameterName } from '../../rewrite/drafts';
import { Editor } from '../../rewrite/editor';
import { callsTo } from '../../semantics/calls';
import { typedOf } from '../../semantics/names';
import { scopesOf } from '../../semantics/scopes';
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
    return accepted ? draft(subject, printer, group) : { reason, sites: group.candidate.sites };
  },
};

/** In `a, b int`, `a` loses its type when `b` goes. */
function orphansOf({ parameters }: FunctionNode, going: readonly Node[]): Parameter[] {
  return parameters.filter((parameter, index) => {
    const next = parameters[index + 1];
    const sharesType = parameter.type && !contains(parameter, parameter.type);
    return sharesType && !going.includes(parameter) && next && going.includes(next);
  });
}

/** What a call passes for the group. None where the call is left alone. */
function valuesIn({ outline, fn }: Subject, { parameters }: ParameterGroup, call: Call): Node[] {
  const listed = fn.parameters.filter(({ isSelf }) => !isSelf);
  const values = parameters.flatMap((parameter) => call.arguments[listed.indexOf(parameter)] ?? []);
  // An argument that is passed by name need not stand in its parameter's place.
  const isPositional =
    values.length === parameters.length &&
    !values.some((value) => /^\w+\s*=[^=>]|^[*.]/.test(textOf(outline, value)));
  return isPositional && !contains(fn, call) ? values : [];
}

function draft(subject: Subject, printer: DraftPrinter, group: ParameterGroup): Rewrite | undefined {
  const { outline, fn } = subject;
  const { parameters, checks, candidate } = group;
  const { parameter, dot } = subject.language.printer;
  const uses = parameters.flatMap(
    ({ names: [name] }) => (name && scopesOf(outline).variableOf(name)?.references) ?? [],
  );
  const variable = parameterName(subject, wordsOf(candidate.name), uses);
  const kept = uses.filter(
    (use) => contains(fn.body, use) && !checks.some(({ branch }) => contains(branch, use)),
  );

  const editor = new Editor(subject).declareAbove(fn, { text: printer.valueType(group.draft) });
  const gather = (items: readonly Node[], [first, ...rest]: readonly Node[], text: string): Editor =>
    editor.overwrite(first ?? [], text).removeItems(items, rest);
  gather(fn.parameters, parameters, parameter({ name: variable, type: candidate.name }));
  for (const orphan of orphansOf(fn, parameters))
    editor.overwrite(orphan, parameter(typedOf(outline, orphan)));
  for (const { branch } of checks) editor.discard(branch);
  for (const use of kept)
    editor.overwrite(use, printer.fieldRead?.(variable, use.text, use) ?? variable + dot + use.text);
  const calls = callsTo(outline, fn).map((call) => {
    const values = valuesIn(subject, group, call);
    gather(
      call.arguments,
      values,
      printer.construction(
        group.draft,
        values.map((value) => editor.copy(value).text),
      ),
    );
    return values;
  });
  const edits = editor.finishDraft();
  if (!edits) return undefined;

  const changed = kept.filter(({ access }) => access !== 'read').map(({ text }) => text);
  const fields = named(
    group.draft.fields.map(({ name }) => name),
    6,
  );
  return {
    exact: false,
    edits,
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
      ...(calls.some((values) => !values.length)
        ? [`Change the calls of ${code(fn.name)} in this file that the draft left alone.`]
        : []),
      ...(candidate.related.length
        ? [`Use it in ${named(candidate.related.map(({ name }) => name))} too.`]
        : []),
      ...otherCallers(subject),
    ],
  };
}
