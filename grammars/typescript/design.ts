import type { DesignFacet, HierarchyDraft } from '../../src/engine/language/design';
import { END } from '../../src/engine/rewrite/code';
import { javascriptDesign, javascriptDrafts, javascriptUndoing, parameter } from '../javascript/design';
import { braced, listed, spaced } from '../shared/design';

function hierarchy({ name, method, parameters, returnType, variants }: HierarchyDraft): string {
  const signature = parameter({
    name: `${method}(${listed(parameters, parameter)})`,
    type: returnType ?? (variants.some(({ body }) => /\breturn\b/.test(body.join())) ? 'unknown' : 'void'),
  });
  return spaced([
    braced(`interface ${name}`, [`${signature}${END}`]),
    ...variants.map((variant) =>
      braced(`class ${variant.name} implements ${name}`, braced(signature, variant.body)),
    ),
  ]).join('\n');
}

export const typescriptDesign: DesignFacet = {
  ...javascriptDesign,
  escapedType: /^any$/,
  looseMap:
    /^(?:(?:Record|Map)<string,\s*(?:any|unknown)>|\{\s*\[\w+:\s*string\]:\s*(?:any|unknown);?\s*\})$/,
  tupleType: /^(?:readonly\s*)?\[[^\]]+,/,
  checksStrings: true,
  drafts: {
    ...javascriptDrafts,
    stringType: 'string',
    booleanType: 'boolean',
    undoing: javascriptUndoing(': (() => unknown)[]'),
    enumeration: (name, variants) =>
      `type ${name} = ${variants.map((variant) => `'${variant}'`).join(' | ')}${END}`,
    hierarchy,
  },
};
