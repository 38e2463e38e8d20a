import type { EffectRules } from '../../src/engine/language/effects';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { typeOf } from '../../src/engine/semantics/types';
import { anyOf } from '../../src/engine/text/names';
import { C_FUNCTIONS, cEffects } from '../c/effects';
import { paths } from '../shared/design';
import { ARITHMETIC, COMMON_HINTS, shiftEffects } from '../shared/effects';

/** It may run a constructor. */
function isObjectDeclaration(node: Node): boolean {
  return (
    node.kind === 'declaration' &&
    !node.children.some(({ syntax }) => /^(?:primitive|sized)_type/.test(syntax))
  );
}

export const cppEffects: EffectRules = {
  ...cEffects,
  pureFunctions: paths(`${C_FUNCTIONS} std.(min|max|to_string) static_cast`),
  pureMethods: anyOf('size length empty c_str substr contains starts_with ends_with has_value'),
  collectionMethods: anyOf('at find count front back begin end'),
  plainOperators: anyOf(ARITHMETIC),
  inertSyntax: anyOf(`${cEffects.inertSyntax.source} template_(function|argument_list)`),
  ownEffects(node, subject) {
    // A map makes the item that it is asked for.
    const mayInsert = node.kind === 'index' && !isSequence(node.object, subject);
    if (mayInsert || isObjectDeclaration(node)) return 'unknown';
    return shiftEffects(node, subject) ?? cEffects.ownEffects?.(node, subject);
  },
  hints: { ...COMMON_HINTS, alwaysMutating: anyOf(String.raw`pop fetch_\w+`), mutating: anyOf('splice') },
};

function isSequence(value: Node, subject: Subject): boolean {
  const { kind, written = '' } = typeOf(subject, value);
  return (
    kind === 'list' ||
    kind === 'string' ||
    /^(?:const )?(?:std::)?(?:vector|array|string)\b|[*\]]$/.test(written)
  );
}
