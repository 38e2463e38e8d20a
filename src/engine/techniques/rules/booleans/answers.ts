// What a choice between booleans comes to, as one expression.
import type { Subject } from '../../../language/subject';
import type { Node } from '../../../outline/nodes';
import { booleanOf, looksBoolean } from '../../../patterns/truth';
import { operand } from '../../../rewrite/code';
import { scopesOf } from '../../../semantics/scopes';
import { semanticsOf } from '../../../semantics/semantics';
import { claimThat, isPlainCondition, joinedClaims, type Claim } from './claims';

/** A formula that `passesOn` one of the user's own results must not turn that into a boolean. */
export type Formula = Claim & { passesOn?: boolean };
export type Answer = boolean | Formula;

/** `isTyped` says that what receives it is declared to be a boolean. */
export function answerOf(subject: Subject, value: Node, isTyped: boolean): Answer | undefined {
  const constant = booleanOf(value);
  if (constant !== undefined) return constant;
  if (!isPlainCondition(subject, value)) return undefined;
  const { types, printer } = subject.language;
  const claim = claimThat(subject, value);
  const isBoolean = (part: Node): boolean =>
    isProved(subject, part) ||
    (types.logicGivesOperand ? looksBoolean(subject, part) : isTyped && !printer.booleans?.testsAnyValue);
  // It comes last in any formula, so its value is given as it was.
  return claim.raw.every(isBoolean) ? { ...claim, raw: [], passesOn: true } : undefined;
}

/** `test ? yes : no`, where at least one of the two is a constant. */
export function chosen(
  subject: Subject,
  test: Node,
  yes: Answer | undefined,
  no: Answer | undefined,
): Formula | undefined {
  if (yes === undefined || no === undefined || yes === no) return undefined;
  if (booleanOf(test) !== undefined || !isPlainCondition(subject, test)) return undefined;
  const [constant, other, holds] = typeof yes === 'boolean' ? [yes, no, yes] : [no, yes, !no];
  if (typeof constant !== 'boolean') return undefined;
  const first = claimThat(subject, test, holds);
  if (typeof other === 'boolean') return first;
  // "Not this, or that" is how nobody says "if this, then that".
  if (constant && first.negations) return undefined;
  return { ...joinedClaims(subject, constant ? 'or' : 'and', [first, other]), passesOn: other.passesOn };
}

/** The formula as code that gives a real boolean. */
export function asBoolean(subject: Subject, given: Formula, isTyped: boolean): Claim | undefined {
  // `x = a and b` assigns only `a` in some languages.
  const formula = { ...given, code: operand(given.code, 'or') };
  const { types, printer } = subject.language;
  const idioms = printer.booleans;
  const semantics = semanticsOf(subject);
  const open = formula.raw.filter((part) => !isProved(subject, part));
  if (!open.length || idioms?.testsOnlyBooleans) return formula;
  const isPlausible = (part: Node): boolean =>
    idioms?.testsAnyValue ? !types.isStatic && looksBoolean(subject, part) : !semantics.typeOf(part).written;
  if (isTyped && !idioms?.testsAnyValue && open.every(isPlausible)) return formula;
  const needed = open.map((part) => (isPlausible(part) ? semantics.assuming(part, 'boolean') : undefined));
  if (needed.every((one) => one !== undefined))
    return { ...formula, assumes: [...formula.assumes, ...needed.flat()] };
  // Around a mixture with negations, it would be one layer too many.
  if (formula.negations && formula.size > 1) return undefined;
  const code = formula.passesOn || isShadowed(subject, open) ? undefined : idioms?.truthOf?.(formula.code);
  return code && { ...formula, code, run: undefined };
}

export function isProved(subject: Subject, value: Node): boolean {
  return semanticsOf(subject).provedKindOf(value) === 'boolean';
}

function isShadowed({ language, outline, file }: Subject, [place]: Node[]): boolean {
  const name = language.printer.booleans?.truthFunction;
  if (!name || !place) return false;
  return Boolean(scopesOf(outline).lookUp(name, place) ?? scopesOf(file).lookUp(name, file.root.body));
}
