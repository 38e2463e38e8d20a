import type { ExtractionFacet } from '../../src/engine/language/extraction';
import { textOf } from '../../src/engine/outline/outline';
import { pascalCase } from '../../src/engine/text/names';
import { declaredType, draftExtraction, outersOf, when } from '../shared/extraction';
import { objectToMovingHiddenCode } from '../shared/hidden-code';
import { declarerOf } from '../shared/typing';

const LITERAL_TYPES: [RegExp, string][] = [
  [/^\d+$/, 'int'],
  [/^\d+\.\d+$/, 'double'],
  [/^[$@]*".*"$/s, 'string'],
  [/^(?:true|false)$/, 'bool'],
];

/** `var` has the type of a literal, or of what is constructed. */
const typeOf: ExtractionFacet['typeOf'] = (variable, subject) => {
  const written = declaredType(variable, subject);
  if (written !== 'var') return written;
  const declarer = declarerOf(variable);
  const [value] = declarer?.kind === 'binding' ? declarer.values : [];
  if (value?.kind === 'call')
    return value.form === 'new' && value.callee ? textOf(subject.outline, value.callee) : undefined;
  return value?.kind === 'literal'
    ? LITERAL_TYPES.find(([form]) => form.test(textOf(subject.outline, value)))?.[1]
    : undefined;
};

function resultType(type: string | undefined, isAsync: boolean): string {
  if (!isAsync) return type ?? 'void';
  return type ? `Task<${type}>` : 'Task';
}

export const csharpExtraction: ExtractionFacet = draftExtraction({
  functionName: pascalCase,
  typeOf,
  obstacle: objectToMovingHiddenCode,
  signature({ name, parameters, isAsync, subject: { fn, outline } }, returned) {
    const given = returned && (returned.type ?? 'object');
    // An async method gives the value inside its task.
    const type = fn.isAsync ? given?.replace(/^(?:Value)?Task<(.*)>$/, '$1') : given;
    const words = [
      ...when(fn.owner !== undefined, 'private'),
      ...when(fn.isStatic, 'static'),
      ...when(isAsync, 'async'),
    ];
    const generic = fn.typeParameters ? textOf(outline, fn.typeParameters) : '';
    const list = parameters.map((slot) => `${slot.type ?? 'object'} ${slot.name}`).join(', ');
    const head = [...words, resultType(type, isAsync), `${name}${generic}(${list})`].join(' ');
    return outline.lines.opensLine(fn.body.start) ? [head, '{'] : [`${head} {`];
  },
  declare: (name, type, value) => (value ? `var ${name} = ${value}` : `${type ?? 'object'} ${name}`),
  call: ({ name, parameters, isAsync }) =>
    `${isAsync ? 'await ' : ''}${name}(${outersOf(parameters).join(', ')})`,
});
