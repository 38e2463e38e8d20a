// Strings that are parsed into fields, and one kind of string that is handled again and again.
import { spellingsFor } from '../../language/language';
import type { Call, FunctionNode, Node } from '../../outline/nodes';
import { remembered, textOf, type Outline } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { bare, findAll, statementAround } from '../../outline/walk';
import { namesSetBy } from '../../semantics/changes';
import { parameterNames } from '../../semantics/names';
import { groupedBy } from '../../text/collections';
import { pascalCase, saying, startingWith, wordsOf } from '../../text/names';
import { code, counted } from '../../text/prose';
import { named, placeOf, type Site } from '../site';
import { isVague } from './checks';
import type { Candidate } from './type-test';

/** A string operation on a parameter. */
interface Handling {
  fn: FunctionNode;
  call: Call;
  parameter: string;
}

const splits = saying('r?splitn?|cut|r?partition');
/** What a split gives besides the pieces. */
const NO_PIECE = /^(?:_|ok|found|sep|err|at|dot|colon|slash|rest)$/;
/** A function with such a name is where the parsing belongs. */
const parses = startingWith('parse|from|new|decode|read|split|unmarshal|unpack|load|of|try|init');

const handlingsIn = remembered((outline: Outline): Handling[] =>
  outline.units.flatMap((fn) => {
    const parameters = new Set(parameterNames(fn));
    const calls = parameters.size
      ? findAll(fn, 'call').filter(({ name }) => spellingsFor(outline).stringOperation.test(name))
      : [];
    return calls.flatMap((call) => {
      if (splits(call.name) && !call.arguments.some(({ kind }) => kind === 'literal')) return [];
      const operand = [call.receiver, call.arguments[0]].find(
        (node) => node?.kind === 'name' && parameters.has(node.text),
      );
      return operand ? { fn, call, parameter: textOf(outline, operand) } : [];
    });
  }),
);

/** The variables that the pieces of a split end up in, and the statements that put them there. */
function piecesOf({ fn, call }: Handling): { fields: string[]; statements: Node[] } {
  const statement = statementAround(call);
  const setter = bare(statement);
  const [whole, ...more] = namesSetBy(setter.kind === 'declaration' ? setter.bindings[0] : setter).map(
    ({ text }) => text,
  );
  if (more.length)
    return {
      fields: [whole ?? '', ...more].filter((name) => !NO_PIECE.test(name)),
      statements: [statement],
    };
  const picks = findAll(fn, 'index').filter(
    ({ object, children }) =>
      object.kind === 'name' && object.text === whole && children[1]?.kind === 'literal',
  );
  const setters = [...new Set(picks.map(statementAround))].filter(
    ({ kind }) => kind === 'declaration' || kind === 'statement',
  );
  const fields = setters
    .map(bare)
    .flatMap((node) => namesSetBy(node.kind === 'declaration' ? node.bindings[0] : node));
  return {
    fields: [...new Set(fields.map(({ text }) => text))].filter((name) => !NO_PIECE.test(name)),
    statements: [statement, ...setters],
  };
}

function parsedString(site: Site, own: Handling): Candidate[] {
  const { outline, fn, facet } = site;
  const { fields, statements } = piecesOf(own);
  const areNamed = fields.length > 1 && fields.every((field) => field.length > 1 && field !== own.parameter);
  if (!areNamed || fn.form === 'constructor' || parses(fn.name)) return [];
  const alike = handlingsIn(outline).filter(
    (other) =>
      other.fn !== fn && !isVague(own.parameter) && codeOf(outline, other.call) === codeOf(outline, own.call),
  );
  const others = [...new Set(alike.map((other) => other.fn))];
  const name = pascalCase(
    isVague(own.parameter) ? fields.slice(0, 2).flatMap(wordsOf) : wordsOf(own.parameter),
  );
  const type = fn.parameters.some((parameter) => parameter.type) ? facet.drafts?.stringType : undefined;
  const again = others.length
    ? `, and it is split the same way in ${named(others.map((other) => other.name))}`
    : '';
  return [
    {
      name,
      about: `${outline.path}:${own.parameter}`,
      sign: `${code(fn.name)} splits ${code(own.parameter)} into ${named(fields)}${again}.`,
      sites: statements,
      related: others.map((other) => placeOf(outline, other)),
      merits: {
        structure: others.length || fields.length > 2 ? 'it parses loose text into fields' : undefined,
        use: others.length ? `${others.length + 1} functions stop knowing the format` : undefined,
      },
      isMinor: !others.length,
      weakness: 'Two pieces, taken apart in one place, are served well enough by their names.',
      code: facet.drafts?.valueType({
        name,
        inputs: [{ name: own.parameter, type }],
        steps: statements.map((statement) => ({
          statement: textOf(outline, statement).replaceAll(
            `\n${outline.lines.indentAt(statement.start)}`,
            '\n',
          ),
        })),
        fields: fields.map((field) => ({ name: field, type })),
      }),
    },
  ];
}

function handledString({ outline, fn, facet }: Site, parameter: string, own: Handling[]): Candidate[] {
  const all = handlingsIn(outline).filter((handling) => handling.parameter === parameter);
  const repeats = [...groupedBy(all, ({ call }) => codeOf(outline, call)).values()].filter(
    (repeat) => new Set(repeat.map((handling) => handling.fn.name)).size > 1,
  );
  const functions = [...new Set(repeats.flat().map((handling) => handling.fn))];
  if (isVague(parameter) || parameter.length < 3 || functions.length < 3 || !functions.includes(fn))
    return [];
  const name = pascalCase(wordsOf(parameter));
  const fields = [
    { name: parameter, type: fn.parameters.some(({ type }) => type) ? facet.drafts?.stringType : undefined },
  ];
  return [
    {
      name,
      about: `${outline.path}:${parameter}`,
      sign: `${named(functions.map((other) => other.name))} repeat the same work on ${code(parameter)}: ${named(
        repeats.map(([{ call }]) => textOf(outline, call)),
        3,
      )}.`,
      sites: own.map(({ call }) => call),
      related: functions.filter((other) => other !== fn).map((other) => placeOf(outline, other)),
      merits:
        repeats.length > 1
          ? {
              behaviour: `${counted(repeats.length, 'operation')} become its methods`,
              use: `it serves ${functions.length} functions`,
            }
          : {},
      weakness: 'One operation needs only a function with a good name.',
      code: facet.drafts?.valueType({ name, inputs: fields, fields, steps: [] }),
    },
  ];
}

export function structuredStrings(site: Site): Candidate[] {
  const own = handlingsIn(site.outline).filter(({ fn }) => fn === site.fn);
  return [...groupedBy(own, ({ parameter }) => parameter)].flatMap(([parameter, handlings]) => {
    const parsed = handlings
      .filter(({ call }) => splits(call.name))
      .flatMap((split) => parsedString(site, split));
    return parsed.length ? parsed.slice(0, 1) : handledString(site, parameter, handlings);
  });
}
