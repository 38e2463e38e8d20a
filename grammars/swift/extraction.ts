import type { ExtractionFacet, Helper } from '../../src/engine/language/extraction';
import { enclosing } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { draftExtraction, when } from '../shared/extraction';

const UNKNOWN = 'Any';

function mayThrow({ flow }: Helper): boolean {
  return flow.nodes.some(
    (node) => node.kind === 'propagate' || (node.kind === 'exit' && node.form === 'throw'),
  );
}

export const swiftExtraction: ExtractionFacet = draftExtraction({
  signature(helper, returned) {
    const { fn, outline, language } = helper.subject;
    const isLocal = !fn.owner && enclosing(fn, 'function')?.parent !== undefined;
    const isMutating = /\bmutating\b/.test(bareCodeOf(outline, { start: fn.start, end: fn.nameStart }));
    const list = helper.parameters.map(language.printer.parameter).join(', ');
    const words = [
      ...when(!isLocal, 'private'),
      ...when(fn.isStatic, 'static'),
      ...when(isMutating, 'mutating'),
      `func ${helper.name}(${list})`,
      ...when(helper.isAsync, 'async'),
      ...when(mayThrow(helper), 'throws'),
      ...when(returned, `-> ${returned?.type ?? UNKNOWN}`),
    ];
    return [`${words.join(' ')} {`];
  },
  booleanType: 'Bool',
  infersTypes: true,
  call(helper) {
    const list = helper.parameters.map(({ name, outer }) => `${name}: ${outer}`).join(', ');
    return [
      ...when(mayThrow(helper), 'try'),
      ...when(helper.isAsync, 'await'),
      `${helper.name}(${list})`,
    ].join(' ');
  },
});
