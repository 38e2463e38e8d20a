import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { pascalCase } from '../../src/engine/text/names';
import { rowLines, typesOf, typeTodo, whenPresent } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const name = `k${pascalCase(source.words)}`;
  const key = textOf(subject.outline, source.key);
  const types = typesOf(source, subject);
  const keyType = (types.key ?? 'int').replace(/^const (.*?) ?&$/, '$1');
  const rows = rowLines(source, subject, (label, value) => `{${label}, ${value}},`);
  return {
    name,
    home: 'module',
    declaration: [`static const std::map<${keyType}, ${types.value ?? 'int'}> ${name} = {`, ...rows, '};'],
    use: whenPresent(source, `if (${name}.count(${key}))`, `${name}.at(${key})`),
    todo: [
      typeTodo(name, types),
      ...(bareCodeOf(subject.file).includes('<map>') ? [] : ['Include `<map>`.']),
    ],
  };
};
