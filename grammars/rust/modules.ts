// Each module of a file has its own names.
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { ancestors } from '../../src/engine/outline/walk';
import { typeNamed } from '../../src/engine/semantics/declarations';
import type { Type } from '../shared/typing';
import { PRELUDE, SCALAR } from './library';

function moduleAround(node: Node | undefined): Node | undefined {
  const above = node ? [...ancestors(node)] : [];
  return above.find((outer) => outer.kind === 'type' && outer.form === 'module');
}

const nameOf = (node: Node | undefined): string => (node?.kind === 'type' ? node.name : '');

/** Whether a type that is written in the item `home` can be written alike beside the subject. */
export function isNameable(type: Type, home: Node | undefined, { fn, file }: Subject): boolean {
  const own = moduleAround(fn);
  if (nameOf(own) === nameOf(moduleAround(home))) return true;
  const items = (own ?? file.root.body).children;
  const imported = items.flatMap((item) => (item.kind === 'import' ? item.imported : []));
  const names = [...imported.map(({ name }) => name), ...items.map(nameOf)];
  return (type?.replace(/::\w+|'\w+/g, '').match(/[a-z]\w*/gi) ?? []).every(
    (word) =>
      SCALAR.test(word) ||
      PRELUDE.test(word) ||
      names.includes(word) ||
      (names.includes('*') && typeNamed(file, word) !== undefined),
  );
}
