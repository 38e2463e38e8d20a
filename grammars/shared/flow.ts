// How a C-like language writes control flow. A language spreads `C_LIKE_FLOW` and says where it differs.
import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Binary, Node, TypeDeclaration } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { findAll, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { isWhole } from '../../src/engine/semantics/types';

/** The comparison with another operator, and its layout kept. Undefined when a comment is in the way. */
export function withOperator({ outline }: Subject, test: Binary, operator: string): string | undefined {
  const gap = { start: test.left.end, end: test.right.start };
  const [, before, after] = /^([\s\\]*)[\w =!<>]*?([\s\\]*)$/.exec(textOf(outline, gap)) ?? [];
  if (before === undefined) return undefined;
  const [left, right] = [
    { start: test.start, end: gap.start },
    { start: gap.end, end: test.end },
  ];
  return textOf(outline, left) + before + operator + after + textOf(outline, right);
}

export function opposites(...pairs: [string, string][]): Map<string, string> {
  return new Map([...pairs, ...pairs.map(([a, b]): [string, string] => [b, a])]);
}

const EQUALITIES = opposites(['==', '!='], ['===', '!==']);
const ORDERS = opposites(['<', '>='], ['>', '<=']);

export interface Comparing {
  /** Where both sides of a comparison have one type: whether this integer side settles it for the other. */
  decides?(side: Node, subject: Subject): boolean;
  /** How the language says that two numbers are equal. */
  equals?: string;
  /** Matches the bare code of a file that gives `==` or `!=` a meaning of its own. */
  overloading?: RegExp;
}

/** Flips `==` and `!=`, and flips an order only between integers: NaN is neither less nor more. */
export function oppositeComparison(rules: Comparing = {}): FlowSyntax['opposite'] {
  return (test, subject) => {
    if (test.kind !== 'binary') return undefined;
    const equality = EQUALITIES.get(test.operator);
    const operator = equality ?? ORDERS.get(test.operator);
    if (!operator) return undefined;
    if (equality && !rules.overloading?.test(bareCodeOf(subject.file)))
      return withOperator(subject, test, equality);

    const semantics = semanticsOf(subject);
    const whole = [test.left, test.right].filter((side) => isWhole(semantics.typeOf(side)));
    if (whole.length < 2 && !whole.some((side) => rules.decides?.(side, subject))) return undefined;
    const isCount = whole[0] === test.left && semantics.typeOf(test.left).isCount;
    const isNonEmpty = test.operator === '>' && isCount && textOf(subject.outline, test.right) === '0';
    return withOperator(subject, test, isNonEmpty ? (rules.equals ?? '==') : operator);
  };
}

/** For `cases.constantOf`: whole numbers, and strings or characters without escapes. */
export function literalConstant(label: string): string | undefined {
  if (/^(0|-?[1-9]\d{0,14})$/.test(label)) return label;
  const [, quote, content] = /^(["'])([^"'\\]*)\1$/.exec(label) ?? [];
  return quote && `"${content}"`;
}

/** For `cases.constantOf`: `Day.SUNDAY` or `.sunday`, where an enum of the file has that variant. */
export function enumConstant(label: string, { file }: Subject): string | undefined {
  const [, owner, variant = ''] = /^(\w*)\.(\w+)$/.exec(label) ?? [];
  const isHome = ({ name, variants }: TypeDeclaration): boolean =>
    (!owner || owner === name) && variants.includes(variant);
  return findAll(file.root, 'type', walk).some(isHome) ? `.${variant}` : undefined;
}

export const C_LIKE_FLOW: FlowSyntax = {
  leave: (ended) => {
    if (ended.kind === 'loop') return 'continue';
    return ended.form === 'top-level' ? undefined : 'return';
  },
  opposite: oppositeComparison(),
  cases: { constantOf: literalConstant },
};

/** A variable of the function's own return type converts a value just as returning it does. */
export const isSameWrittenType: FlowSyntax['returnsAsItAssigns'] = (declared, returned) =>
  declared !== undefined && declared === returned;
