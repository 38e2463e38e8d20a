// The columns of a new table, and the code that uses one of its entries.
import type { Column, NewTable } from '../../language/idioms/tables';
import type { Code, ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { someNode, walk } from '../../outline/walk';
import type { Ladder } from '../../patterns/ladders';
import { isReserved, localNames, newLocalName, type NameIdeas } from '../../semantics/free-names';
import { spanOver } from '../../text/span';
import { builderFor } from '../builder';
import { Editor } from '../editor';
import { lookOf, purposeOf, roleOf, tableWords, wordsFor } from './names';
import { declarationWith, targetsOf, type Preset } from './preset';
import { filled, type RungComments, type Template } from './template';

/** Undefined where several columns cannot be told apart by name. */
function columnsOf(
  subject: Subject,
  template: Template,
  fallback: readonly Node[] | undefined,
): NewTable['columns'] | undefined {
  const targets = targetsOf(template);
  const newName = localNames(subject, subject.fn);
  const roles = template.places.map((values) =>
    [roleOf(subject, values[0]), lookOf(values)].find(({ length }) => length),
  );
  const isNamed = !roles.includes(undefined) && new Set(roles.map(String)).size === roles.length;
  if (roles.length > 1 && !targets && !isNamed) return undefined;
  const [first, ...others] = template.places.map((values, at): Column => {
    const role = roles[at] ?? ['value'];
    return {
      name: targets?.[at]?.text ?? freeName(subject, role, newName),
      values: [...values, ...(fallback?.slice(at, at + 1) ?? [])],
    };
  });
  return first && [first, ...others];
}

/** A variable may have the name of a field: `this.size = size`. */
export function freeName(
  subject: Subject,
  words: string[],
  newName: (ideas: NameIdeas) => string,
  second = ['new', ...words],
): string {
  const name = subject.language.printer.variableName(words);
  const isInUse =
    !subject.fn.parent ||
    [...subject.fn.parameters, subject.fn.body].some((part) =>
      someNode(part, (node) => node.kind === 'name' && node.text === name, walk),
    );
  return isInUse || isReserved(subject, name) ? newName([words, second]) : name;
}

export function namedTable(
  subject: Subject,
  key: Node,
  template: Template,
  fallback: readonly Node[] | undefined,
): Omit<NewTable, 'rows'> | undefined {
  const columns = columnsOf(subject, template, fallback);
  const purposes = template.places.map((values) => purposeOf(subject, values));
  const [one = [], other = []] = purposes;
  const isPair = purposes.length === 2 && one.length === 1 && other.length === 1 && one[0] !== other[0];

  const purpose = purposes.length === 1 ? one : isPair ? [...one, 'and', ...other] : ['details'];
  const words = tableWords(purpose, wordsFor(subject, key));
  const local = newLocalName(subject, [...(one.length ? [one] : []), ['value'], ['entry']]);
  return columns && words && { words, columns, local };
}

/** What an arm did, with this entry in the place of its values. */
export function usingEntry(
  subject: Subject,
  editor: Editor,
  template: Template,
  columns: readonly Column[],
  entry: ExpressionCode,
  preset: Preset | undefined,
): Code[] | undefined {
  const make = builderFor(subject);
  const { model, places } = template;
  const targets = targetsOf(template);
  if (places.length === 1) {
    const [target] = targets ?? [];
    return target && preset?.declares
      ? [declarationWith(subject, target, entry, preset)]
      : filled(subject, editor, model, [[places[0][0], entry]]);
  }
  const names = columns.map(({ name }) => name);
  const isNew = !targets || Boolean(preset?.declares);
  const unpacked = subject.language.printer.tables?.unpack?.(names, entry, isNew, subject);
  if (!unpacked) return undefined;

  const fillings = places.map(([hole], at) => [hole, make.name(names[at] ?? '')] as const);
  return [make.statement(unpacked), ...(targets ? [] : filled(subject, editor, model, fillings))];
}

/** Puts code in the place of a ladder and its preset. Gives the first statement that goes. */
export function replaceLadder(
  { outline }: Subject,
  editor: Editor,
  ladder: Ladder<unknown>,
  preset: Preset | undefined,
  code: readonly Code[],
  { others }: RungComments,
): Node | undefined {
  const statements = [...(preset?.statements ?? []), ...ladder.statements];
  const above = commentsIn(outline, {
    start: spanOver(statements).start,
    end: spanOver(ladder.statements).start,
  });
  editor.replace(statements, code, [...above, ...others]);
  return statements[0];
}
