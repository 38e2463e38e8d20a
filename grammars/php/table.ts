import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { upperSnakeCase } from '../../src/engine/text/names';
import { rowLines, whenPresent } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const isMember = subject.fn.owner !== undefined;
  const name = upperSnakeCase(source.words);
  const entry = `${isMember ? 'self::' : ''}${name}[${textOf(subject.outline, source.key)}]`;
  const rows = rowLines(source, subject, (key, value) => `${key} => ${value},`);
  return {
    name,
    home: isMember ? 'type' : 'module',
    declaration: [`${isMember ? 'private ' : ''}const ${name} = [`, ...rows, '];'],
    use: source.fallback
      ? [source.statementWith(`${entry} ?? ${source.fallback}`)]
      : whenPresent(source, `if (isset(${entry}))`, entry),
    todo: [
      'An array takes only integers and strings as keys, and does not compare them as `==` does. Check what the key can be.',
    ],
  };
};
