import type { ExtractionFacet } from '../../src/engine/extraction/facet';
import { enclosing } from '../../src/engine/outline/walk';
import { objectToReturnFromClosure } from '../shared/closures';
import { anyOf, draftExtraction, when } from '../shared/extraction';

const UNKNOWN = 'Any';

export const kotlinExtraction: ExtractionFacet = draftExtraction({
  reserved:
    anyOf(`as break class continue do else false for fun if in interface is null object package return super
    this throw true try typealias val var when while it also apply let run with check require error copy equals
    hashCode toString`),
  obstacle: objectToReturnFromClosure,
  signature({ name, parameters, subject: { fn } }, returned) {
    const isLocal = enclosing(fn, 'function')?.parent !== undefined && fn.form === 'function';
    const words = [...when(!isLocal, 'private'), ...when(fn.isAsync, 'suspend'), 'fun'];
    const list = parameters.map((slot) => `${slot.name}: ${slot.type ?? UNKNOWN}`).join(', ');
    return [`${words.join(' ')} ${name}(${list})${returned ? `: ${returned.type ?? UNKNOWN}` : ''} {`];
  },
  declare: (name, type, value) => (value ? `var ${name} = ${value}` : `var ${name}: ${type ?? UNKNOWN}`),
  declareConstant: (name, value) => `val ${name} = ${value}`,
  terminator: '',
});
