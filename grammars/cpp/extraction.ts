import type { ExtractionFacet } from '../../src/engine/extraction/facet';
import { cStyle } from '../c/extraction';
import { draftExtraction } from '../shared/extraction';

export const cppExtraction: ExtractionFacet = draftExtraction(cStyle('auto', ''));
