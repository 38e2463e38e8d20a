import type { ExtractionFacet } from '../../src/engine/language/extraction';
import { cStyle } from '../c/extraction';
import { draftExtraction } from '../shared/extraction';
import { PLAIN_TYPE } from './flow';

export const cppExtraction: ExtractionFacet = draftExtraction(
  cStyle({
    unknownType: 'auto',
    noParameters: '',
    // A copy of an object would take the changes that were meant for it.
    passed: (type) => (PLAIN_TYPE.test(type) || type.endsWith('&') ? type : `${type}&`),
  }),
);
