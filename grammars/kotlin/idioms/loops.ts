import type { LoopIdioms } from '../../../src/engine/language/idioms/loops';
import { operand, printed } from '../../../src/engine/rewrite/code';
import { operandOf } from '../../../src/engine/semantics/iteration';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { isReassigned } from '../../../src/engine/semantics/variables';
import { isOneOf } from '../../../src/engine/text/collections';
import { capturedBy, chain, plainTarget, rangeEnd } from '../../shared/loops';

export const kotlinLoops: LoopIdioms = {
  length: /^\.(?:size|length)$/,
  limitOf: (loop, subject) => rangeEnd(loop, subject, 'until'),
  positionsOf(loop, subject) {
    const sequence = operandOf(subject, loop.iterable, /^\.indices$/);
    return sequence && { sequence };
  },
  header({ source, sequence, item, index, type }, subject) {
    const { kind, element } = semanticsOf(subject).typeOf(sequence);
    if ((kind !== 'list' && kind !== 'string') || (type && type !== element)) return undefined;
    return {
      header: index
        ? printed`for ((${index}, ${item}) in ${operand(source)}.withIndex())`
        : printed`for (${item} in ${source})`,
    };
  },
  targetOf: plainTarget,
  query({ kind, source, item, test, value, fallback, origin }, subject) {
    const semantics = semanticsOf(subject);
    const finds = kind === 'find' && fallback?.text === 'null' && !value;
    const counts = kind === 'count' && origin.result && semantics.typeOf(origin.result).written === 'Int';
    // A variable that changes is not smart-cast inside a lambda.
    const isSteady = capturedBy(origin, subject).every((name) => !isReassigned(semantics.variableOf(name)));
    const isKnown = isOneOf(semantics.provedKindOf(origin.iterable), 'list', 'set', 'string');
    if (!test || !isSteady || !isKnown || !(finds || counts || isOneOf(kind, 'any', 'all', 'none')))
      return undefined;
    return { layouts: chain(source, [printed`.${finds ? 'firstOrNull' : kind} { ${item} -> ${test} }`]) };
  },
};
