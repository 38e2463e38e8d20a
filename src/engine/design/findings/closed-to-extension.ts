import { textOf } from '../../outline/outline';
import { keyOf } from '../../outline/units';
import { code } from '../../text/prose';
import { armLines, dispatchesIn, LONG_ARMS } from '../dispatch';
import { lineOf, named, type FindingRule } from '../rule';
import { placeIn, sameDispatchElsewhere } from '../workspace';

export const closedToExtension: FindingRule = {
  id: 'closed-to-extension',
  title: 'Closed to extension',
  explanation:
    'When several functions switch on the same types, adding a type means finding and editing every one of them, and nothing says which were missed.',
  remedy: 'Use polymorphism: each type carries its own arm of every switch, as a method.',
  notWhen:
    'The set of types is fixed and it is the operations that grow, as with a syntax tree, or the compiler checks each switch.',
  example: {
    language: 'javascript',
    code: `function fee(pay) {
  if (pay instanceof Card) return 0.3;
  if (pay instanceof Cash) return 0;
  if (pay instanceof Voucher) return 0.1;
}
function label(pay) {
  if (pay instanceof Card) return pay.brand;
  if (pay instanceof Cash) return 'cash';
  if (pay instanceof Voucher) return pay.code;
}
function refundable(pay) {
  if (pay instanceof Card) return true;
  if (pay instanceof Cash) return true;
  if (pay instanceof Voucher) return false;
}`,
  },
  weight: 5,
  isPattern: true,
  inFunction: (site) =>
    dispatchesIn(site.outline, site.fn).flatMap((dispatch) => {
      const { outline, fn, project, facet } = site;
      if (dispatch.isChecked || dispatch.arms.length < 3) return [];
      const related = sameDispatchElsewhere(site, dispatch).flatMap((other) => placeIn(project, other));
      const isLong = armLines(outline, dispatch) > LONG_ARMS;
      if (related.length < (isLong ? 1 : 2)) return [];
      const id = { path: outline.path, key: keyOf(outline, fn) };
      return {
        about: dispatch.labels.join(),
        isShared: true,
        text: `${named([id.key, ...related.map(({ name }) => name)])} each choose among ${named(dispatch.labels)} by testing ${code(textOf(outline, dispatch.subject))}. A new one means editing all ${related.length + 1}.`,
        lines: [lineOf(outline, dispatch.start)],
        related,
        size: related.length,
        draft: isLong && facet.drafts ? { ...id, technique: 'polymorphism' } : undefined,
      };
    }),
};
