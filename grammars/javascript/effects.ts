import type { EffectRules } from '../../src/engine/language/effects';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { COMMON_EFFECTS, COMMON_HINTS, INERT_SYNTAX, PLAIN_OPERATORS } from '../shared/effects';

/** A regular expression with the flag `g` or `y` remembers where it stopped. */
function isStatelessPattern(node: Node, { outline }: Subject): boolean {
  const declarer = node.kind === 'name' ? scopesOf(outline).variableOf(node)?.declaration.parent : undefined;
  const value = declarer?.kind === 'binding' && !declarer.mutable ? declarer.values[0] : node;
  return value?.kind === 'literal' && value.form === 'regex' && !/[gy]\w*$/.test(textOf(outline, value));
}

export const javascriptEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions:
    paths(`Math.(?!random)\\w+ Number Number.(is|parse)\\w+ String Boolean parse(Int|Float) isNaN isFinite
    Array.isArray Object.(keys|values|entries|hasOwn|is) (en|de)codeURIComponent`),
  pureMethods:
    anyOf(`includes startsWith endsWith (i|lastI)ndexOf to(Lower|Upper)Case trim(Start|End)? charAt charCodeAt
    codePointAt substring substr slice split pad(Start|End) toFixed toString hasOwnProperty has`),
  collectionMethods: anyOf('get at join concat keys values entries'),
  callbackMethods: anyOf('some every find(Last)?(Index)? filter map flatMap replace(All)?'),
  plainOperators: anyOf(`${PLAIN_OPERATORS} typeof void instanceof`),
  inertSyntax:
    anyOf(String.raw`${INERT_SYNTAX} computed_property_name spread_element jsx_\w+ html_character_reference
    (sequence|as|satisfies|non_null)_expression type_assertion`),
  iteratingSyntax: anyOf('spread_element'),
  ownEffects(node, subject) {
    if (node.kind === 'declaration' && /^(?:await )?using /.test(textOf(subject.outline, node)))
      return 'unknown';
    if (node.syntax === 'spread_element' && node.parent?.syntax === 'object') return 'reads';
    const pattern = node.kind === 'call' && (node.name === 'test' || node.name === 'exec') && node.receiver;
    return pattern && isStatelessPattern(pattern, subject) ? 'reads' : undefined;
  },
  // Operators convert their operands, and a division by zero gives a number.
  neverFails: (node) =>
    node.kind === 'unary' ||
    (node.kind === 'binary' && node.operator !== 'in' && node.operator !== 'instanceof'),
  hints: {
    ...COMMON_HINTS,
    mutating: anyOf('unshift splice'),
    neverMutating: anyOf('(set|clear)(Timeout|Interval|Immediate)'),
    mayNotReturn: anyOf(`${COMMON_HINTS.mayNotReturn.source} assertNever`),
  },
};
