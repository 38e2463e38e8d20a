// As in JavaScript, wherever the compiler works out the same types afterwards.
import type { Printer } from '../../../src/engine/language/printer';
import type { Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { enclosing } from '../../../src/engine/outline/walk';
import { declarerOf } from '../../../src/engine/semantics/declarations';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { isOneOf } from '../../../src/engine/text/collections';
import { conditionals, markup, optional, promises } from '../../javascript/idioms/web';

import { propType } from './prop-types';

const TYPED_FALSE = /\b(?:false|boolean|void|0)\b|''|""/;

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
        isOneOf(use.parent?.kind, 'literal', 'binary', 'member') ||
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
