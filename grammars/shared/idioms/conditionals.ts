// Conditionals of the languages that convert both arms to one type.
import type { ConditionalIdioms } from '../../../src/engine/language/idioms/conditionals';
import { textOf } from '../../../src/engine/outline/outline';
import { binding } from '../../../src/engine/rewrite/code';
import { maskedTextOf } from '../../../src/engine/semantics/code-view';
import { semanticsOf } from '../../../src/engine/semantics/semantics';

const PLAIN = /^(?:int|long|double|decimal|bool(?:ean)?)$/;
/** Such a number makes the other arm lose digits, or its sign. */
const LOSSY = /\b(?:[Ff]loat|unsigned|size_t|sizeof|strlen|uint\w*|[\d.]+[fFuU])\b/;

/** `keeping` matches the types that take any arm as it is, and `declarable` the declarations that need no value. */
export function typedConditionals(
  keeping: RegExp,
  declarable = /^(?!.*\b(?:var|const|using|ref)\b)/s,
): ConditionalIdioms {
  return {
    convertsAlike(values, written, subject) {
      const types = values.map((value) => semanticsOf(subject).typeOf(value));
      if (written && keeping.test(written)) return true;
      if (written && PLAIN.test(written) && !LOSSY.test(maskedTextOf(subject.file)))
        return !values.some((value) => value.kind === 'literal' && value.form === 'null');
      const [first] = types;
      return types.every((type) => type.kind && type.written && type.written === first?.written);
    },
    declareEmpty({ parent, target }, _values, { outline }) {
      const header = textOf(outline, { start: parent?.start ?? 0, end: target.end });
      return declarable.test(header) ? header : undefined;
    },
  };
}

export const questionMarkChoice: ConditionalIdioms['choice'] = (test, whenTrue, whenFalse) =>
  binding('loose')`${test} ? ${whenTrue} : ${whenFalse}`;
