import type { ExtractionFacet } from '../../src/engine/language/extraction';
import { textOf } from '../../src/engine/outline/outline';
import { pascalCase } from '../../src/engine/text/names';
import { draftExtraction, outersOf, when } from '../shared/extraction';
import { objectToMovingHiddenCode } from '../shared/hidden-code';

function resultType(type: string | undefined, isAsync: boolean): string {
  if (!isAsync) return type ?? 'void';
  return type ? `Task<${type}>` : 'Task';
}

export const csharpExtraction: ExtractionFacet = draftExtraction({
  functionName: pascalCase,
  obstacle: objectToMovingHiddenCode,
  signature({ name, parameters, isAsync, subject: { fn, outline, language } }, returned) {
    const given = returned && (returned.type ?? 'object');
    // An async method gives the value inside its task.
    const type = fn.isAsync ? given?.replace(/^(?:Value)?Task<(.*)>$/, '$1') : given;
    const words = [
      ...when(fn.owner !== undefined, 'private'),
      ...when(fn.isStatic, 'static'),
      ...when(isAsync, 'async'),
    ];
    const generic = fn.typeParameters ? textOf(outline, fn.typeParameters) : '';
    const list = parameters.map(language.printer.parameter).join(', ');
    const head = [...words, resultType(type, isAsync), `${name}${generic}(${list})`].join(' ');
    return outline.lines.opensLine(fn.body.start) ? [head, '{'] : [`${head} {`];
  },
  infersTypes: true,
  call: ({ name, parameters, isAsync }) =>
    `${isAsync ? 'await ' : ''}${name}(${outersOf(parameters).join(', ')})`,
});
