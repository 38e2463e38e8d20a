import type { ExpressionCode, Membership, MembershipCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import { textOf } from '../../../src/engine/outline/outline';
import { importing, operand, primary } from '../../../src/engine/rewrite/code';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { code, type Prose } from '../../../src/engine/text/prose';
import { isOfOneEnum, kindOfLiterals, negatedIf } from '../../shared/printer';

export function membership(test: Membership, subject: Subject): MembershipCode | undefined {
  const { value, constants, isNegated, source } = test;
  const made = (
    name: string,
    asked: ExpressionCode,
    assumes?: Prose[],
    module = 'java.util',
  ): MembershipCode | undefined =>
    assumes && { ...importing(negatedIf(isNegated, asked), { module, name }), assumes };
  const listed = (name: string, maker: string, assumes?: Prose[]): MembershipCode | undefined =>
    made(name, primary`${name}.${maker}(${constants}).contains(${value})`, assumes);

  const literals = kindOfLiterals(subject, source.constants);
  const semantics = semanticsOf(subject);
  const { kind, written } = semantics.typeOf(source.value);
  if (source.operator.startsWith('equals')) {
    const assumes =
      literals === 'string' && (kind ?? !written) ? semantics.assuming(source.value, 'string') : undefined;
    // `List.of` and a method reference throw on null, as `value.equals` does and `"a".equals` does not.
    if (source.operator === 'equals')
      return source.isValueFirst ? listed('List', 'of', assumes) : listed('Arrays', 'asList', assumes);
    const asked = primary`Stream.of(${constants}).anyMatch(${operand(value)}::equalsIgnoreCase)`;
    return source.isValueFirst ? made('Stream', asked, assumes, 'java.util.stream') : undefined;
  }
  if (isOfOneEnum(subject, source)) return listed('EnumSet', 'of', []);
  // A list holds boxes, which are equal only to boxes of their own type. `==` compares strings by reference.
  const [type, ...others] = new Set(source.constants.map((one) => semantics.typeOf(one).written));
  if (!literals || others.length || (type !== 'int' && type !== 'char')) return undefined;
  if (written) return written === type ? listed('List', 'of', []) : undefined;
  const assumption = `${code(textOf(subject.outline, source.value))} is of type ${code(type)}`;
  return !kind || kind === literals ? listed('List', 'of', [assumption]) : undefined;
}
