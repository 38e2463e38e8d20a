// Defaults for what a language says of effects.
import type { EffectHints, EffectRules, Effects } from '../../src/engine/language/effects';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { remembered, type Outline } from '../../src/engine/outline/outline';
import { lastNameOf } from '../../src/engine/semantics/call-paths';
import { maskedTextOf } from '../../src/engine/semantics/code-view';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { anyOf, wordSet } from '../../src/engine/text/names';

/** Names, types, and the parts of literals and of argument lists, as most grammars call them. */
export const INERT_SYNTAX = String.raw`\w*identifier \w+_type type type_(arguments|descriptor) pair empty_statement
  range range_expression`;
/** Without the shifts, which some languages use to write to a stream or a list. */
export const ARITHMETIC = String.raw`[-+*/%&|^~] \*\*`;
export const PLAIN_OPERATORS = `${ARITHMETIC} << >>>?`;

export const COMMON_HINTS: EffectHints = {
  harmlessVerbs:
    wordSet(`len startswith endswith abs ceil pow sqrt substring substr char chars bytes splitlines concat
    lstrip rstrip iter cloned copied unwrap expect ok zip rev checked saturating wrapping isdigit isalpha isspace
    isalnum cmp eq`),
  dataMethods:
    /^(?:substr(?:ing)?|slice|length|len|char_?(?:at|code_?at)|index_?of|to_?string|equals|clone|split|trim|lower|upper|is_\w+)$/i,
  committingVerbs: wordSet('unlink mkdir rmtree sendmail'),
  services: wordSet('svc dao smtp stripe redis s3'),
  resourceHolders: wordSet('db prisma stripe'),
  alwaysMutating: anyOf('pop shift'),
  mayNotReturn: anyOf(String.raw`_?exit abort bail die fail unreachable throw[A-Z]\w*`),
};

export const COMMON_EFFECTS = {
  plainOperators: anyOf(PLAIN_OPERATORS),
  printing:
    /^(?:print|puts|console\.log|System\.out\.print(?:ln|f)?|Console\.Write(?:Line)?|fmt\.Print(?:ln|f)?)$/,
  failingOperators: anyOf('[/%]'),
  tiedToPlace: /\bstatic \w|\b__LINE__\b/,
  hints: COMMON_HINTS,
} satisfies Partial<EffectRules>;

const volatileWordsIn = remembered(
  (file: Outline) =>
    new Set((maskedTextOf(file).match(/\bvolatile\b[^;=(){]*/gi) ?? []).join(' ').split(/\W+/)),
);

/** Another thread or a device may change a volatile variable between two reads. */
export function volatileEffects(node: Node, { file }: Subject): Effects | undefined {
  const name = lastNameOf(node);
  return name && volatileWordsIn(file).has(name) ? 'unknown' : undefined;
}

/** For a language in which only a number is sure to be shifted by `<<` and `>>`. */
export function shiftEffects(node: Node, subject: Subject): Effects | undefined {
  const isShift = node.kind === 'binary' && (node.operator === '<<' || node.operator === '>>');
  return isShift && semanticsOf(subject).provedKindOf(node.left) === 'integer' ? 'none' : undefined;
}
