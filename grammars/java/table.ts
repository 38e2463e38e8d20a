import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { upperSnakeCase } from '../../src/engine/text/names';
import { capitalised } from '../../src/engine/text/prose';
import { rowLines, typesOf, typeTodo, whenPresent } from '../shared/tables';

export function boxed(type = 'Object'): string {
  if (type === 'int') return 'Integer';
  return type === 'char' ? 'Character' : type.replace(/^[a-z]+$/, capitalised);
}

export const table: Printer['table'] = (source, subject) => {
  if (source.rows.some(({ value }) => value.syntax === 'null_literal'))
    return { reason: 'One of the values is `null`, which `Map.ofEntries` does not take.' };
  const name = upperSnakeCase(source.words);
  const key = textOf(subject.outline, source.key);
  const types = typesOf(source, subject);
  // A case names a constant of an enum without its type.
  const isEnum = source.source.kind === 'switch' && /^(?!String$|Integer$)\p{Lu}/u.test(types.key ?? '');
  const rows = rowLines(
    source,
    subject,
    (label, value, isLast) =>
      `Map.entry(${isEnum ? `${types.key}.` : ''}${label}, ${value})${isLast ? ');' : ','}`,
  );
  return {
    name,
    home: 'type',
    declaration: [
      `private static final Map<${boxed(types.key)}, ${boxed(types.value)}> ${name} = Map.ofEntries(`,
      ...rows,
    ],
    use: source.fallback
      ? [source.statementWith(`${name}.getOrDefault(${key}, ${source.fallback})`)]
      : whenPresent(source, `if (${name}.containsKey(${key}))`, `${name}.get(${key})`),
    todo: [
      typeTodo(name, types),
      ...(/import java\.util\.(Map|\*);/.test(bareCodeOf(subject.file)) ? [] : ['Import `java.util.Map`.']),
    ],
  };
};
