// As in JavaScript, wherever the compiler works out the same types afterwards.
import type { Printer } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import type { Variable } from '../../../src/engine/outline/variable';
import { enclosing, findAll, walk } from '../../../src/engine/outline/walk';
import { declarerOf } from '../../../src/engine/semantics/declarations';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { contains } from '../../../src/engine/text/span';
import { conditionals, markup, optional, promises } from '../../javascript/idioms/web';

import { conditionsOf } from '../conditions';
import { elementOf } from '../types';

const TYPED_FALSE = /\b(?:false|boolean|void|0)\b|''|""/;

function propType(variable: Variable, part: Node, subject: Subject): string | undefined {
  const { fn } = subject;
  const { declaration, name } = variable;
  const pattern =
    declaration.syntax === 'shorthand_property_identifier_pattern' ? declaration.parent?.parent : undefined;
  const holder =
    pattern?.kind === 'parameter' && pattern.type?.kind === 'typeName' ? pattern.type : undefined;
  const type =
    semanticsOf(subject).typeOfVariable(variable).written ?? (holder && `${holder.text}['${name}']`);
  // Out there, a test around the part or before it no longer narrows the type.
  let isTested = false;
  walk(fn.body, (node) => {
    const tests =
      node.start < part.start && (contains(node, part) || node.kind === 'branch') ? conditionsOf(node) : [];
    isTested ||= tests.some(
      (test) =>
        !contains(test, part) &&
        test.start < part.start &&
        variable.references.some((use) => contains(test, use)),
    );
  });
  const isNarrowed = isTested && !elementOf(type);
  const isOwn = fn.typeParameters || findAll(fn, 'type', walk).length || /\btypeof\b/.test(type ?? '');
  return isNarrowed || isOwn ? undefined : type;
}

export const typedWebIdioms: Pick<Printer, 'conditionals' | 'optional' | 'promises' | 'markup'> = {
  conditionals: {
    ...conditionals,
    declareEmpty(binding, values, subject) {
      const [name] = binding.names;
      const uses = (name && semanticsOf(subject).variableOf(name)?.references.slice(1)) ?? [];
      // A closure does not see what a `let` was narrowed to.
      if (uses.some((use) => enclosing(use, 'function') !== enclosing(binding, 'function'))) return undefined;
      const declared = conditionals.declareEmpty?.(binding, values, subject);
      if (binding.type) return declared && `${declared}: ${textOf(subject.outline, binding.type)}`;
      // Assigning a literal widens its type.
      const takesWider = (use: Node): boolean =>
        /^(?:literal|binary|member)$/.test(use.parent?.kind ?? '') ||
        /^(?:className)?$/.test(markup.slotOf(use, subject) ?? '-');
      const keepsType = (value: Node): boolean =>
        value.kind === 'literal' || value.kind === 'unary'
          ? textOf(subject.outline, value) === 'null' || uses.every(takesWider)
          : value.kind !== 'collection' && value.kind !== 'ternary';
      return values.every(keepsType) ? declared : undefined;
    },
  },
  optional: {
    ...optional,
    falseOfNothing: /^===?$/,
    accepts(tested, link, subject) {
      const semantics = semanticsOf(subject);
      const variable = tested.kind === 'name' ? semantics.variableOf(tested) : undefined;
      const declarer = variable && declarerOf(variable);
      const isGated = declarer?.kind === 'binding' && declarer.values[0]?.kind === 'logical';
      return !link || !(isGated || TYPED_FALSE.test(semantics.typeOf(tested).written ?? ''));
    },
    mayBeTypedFalse: (tested, subject) => !semanticsOf(subject).typeOf(tested).written,
  },
  promises: {
    ...promises,
    // A callback's error is `any`, and a caught one `unknown`.
    caught: (pattern, uses) =>
      uses?.every(
        ({ parent }) =>
          parent?.kind === 'exit' || (parent?.kind === 'call' && /^(?:log|warn|error)$/.test(parent.name)),
      )
        ? pattern
        : `${pattern}: any`,
  },
  markup: { ...markup, propType },
};
