// Values that have changed places. Each is still there, so nothing seems to be lost.
import { languageOf } from '../../language/language';
import type { Literal, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { ancestors, findAll, walk } from '../../outline/walk';
import { equalityOf } from '../../patterns/comparisons';
import { functionsNamed } from '../../semantics/calls';
import { groupedBy } from '../../text/collections';
import { code, type Prose } from '../../text/prose';
import { placed, type Version } from './decisions';
import { reachOf, wordsIn } from './substance';

const MOST_VALUES = 200;
const ORDER_IS_IDLE = /min|max|equal|gcd|sum|add|union|intersect|contains|oneof|setof|any|all|compare/i;

function inReach<K extends Node['kind']>({ outline, fn }: Version, kind: K): ReturnType<typeof findAll<K>> {
  return [...new Set(reachOf(outline, fn).flatMap((node) => findAll(node, kind, walk)))];
}

/** Two constants, each of which now stands with the words that the other stood with. */
export function swappedValues(before: Version, after: Version): Prose | undefined {
  const [old, now] = [companyIn(before), companyIn(after)];
  const values = [...now.keys()].filter((value) => old.has(value)).slice(0, MOST_VALUES);
  const only = (company: typeof old, value: string, rival: string): string[] =>
    [...(company.get(value)?.words ?? [])].filter(
      (word) => word !== rival && !company.get(rival)?.words.has(word),
    );
  const wordTaken = (value: string, rival: string): string | undefined => {
    const current = only(now, value, rival);
    const hasKeptOne = only(old, value, rival).some((word) => current.includes(word));
    return hasKeptOne ? undefined : only(old, rival, value).find((word) => current.includes(word));
  };
  for (const value of values)
    for (const rival of values) {
      const [word, node] = [wordTaken(value, rival), now.get(value)?.node];
      if (word && node && wordTaken(rival, value))
        return `${placed(after.outline, node)} has changed places with ${code(rival)}, which is what went with ${code(word)}.`;
    }
  return undefined;
}

/** For each constant, the words of the rows, statements and cases that it is in. */
function companyIn(version: Version): Map<string, { node: Literal; words: Set<string> }> {
  const { outline } = version;
  const constants = inReach(version, 'literal').filter(
    ({ value }) => typeof value === 'number' || typeof value === 'string',
  );
  const wordsBeside = (node: Node): string[] =>
    rowOf(outline, node)
      .flatMap((part) => wordsIn(outline, part))
      .filter((word) => /\w/.test(word));
  const groups = groupedBy(constants, (node) => textOf(outline, node));
  return new Map(
    [...groups].map(([text, nodes]) => [
      text,
      { node: nodes[0], words: new Set(nodes.flatMap(wordsBeside).filter((word) => word !== text)) },
    ]),
  );
}

function rowOf(outline: Outline, value: Node): Node[] {
  const line = [value, ...ancestors(value)];
  const entry = line.find((node) => node !== value && node.parent?.kind === 'collection');
  if (entry) return [entry];
  const statement = line.find(
    ({ parent }) => parent?.kind === 'block' || parent?.kind === 'arm' || parent?.kind === 'case',
  );
  const holder = statement?.parent?.kind === 'block' ? statement.parent.parent : undefined;
  if (!statement || findAll(statement, 'block').length + findAll(statement, 'ternary').length > 0) return [];
  if (holder?.kind === 'case') return [statement, ...holder.labels];
  const isChosen =
    holder?.kind === 'arm' && equalityOf(holder.condition, languageOf(outline).printer.equalsMethod)?.isEqual;
  return isChosen ? [statement, holder.condition] : [statement];
}

/** A call or a constructor that gets the same arguments in another order. */
export function swappedArguments(before: Version, after: Version): Prose | undefined {
  const callsOf = (version: Version): { node: Node; name: string; parts: string[] }[] => {
    const { outline } = version;
    const parametersOf = (name: string): string[] =>
      functionsNamed(outline, name).flatMap((fn) => fn.parameters.map((each) => codeOf(outline, each)));
    return inReach(version, 'call')
      .filter(
        (call) =>
          !ORDER_IS_IDLE.test(call.name) &&
          call.arguments.every(({ kind }) => kind !== 'other' && kind !== 'assignment'),
      )
      .map((node) => ({
        node,
        name: `${node.name} ${parametersOf(node.name).join()}`,
        parts: node.arguments.map((each) => codeOf(outline, each)),
      }))
      .filter(({ parts }) => !parts.some((part) => /^\w+ ?[:=][^:=]/.test(part)));
  };
  type Listed = ReturnType<typeof callsOf>[number];
  const [old, now] = [callsOf(before), callsOf(after)];
  const isAmong = (calls: Listed[], call: Listed): boolean =>
    calls.some(({ name, parts }) => name === call.name && parts.join() === call.parts.join());
  const sorted = ({ name, parts }: Listed): string => `${name} ${parts.toSorted().join()}`;
  const gone = new Set(old.filter((call) => !isAmong(now, call)).map(sorted));
  const swapped = now.find((call) => gone.has(sorted(call)) && !isAmong(old, call));
  return (
    swapped && `${placed(after.outline, swapped.node)} has the same arguments as before, in another order.`
  );
}
