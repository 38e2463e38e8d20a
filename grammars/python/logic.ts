import type { Link, LogicRules } from '../../src/engine/language/logic';
import { textOf } from '../../src/engine/outline/outline';

export const pythonLogic: LogicRules = {
  linksOf({ syntax, children }, outline) {
    if (syntax !== 'comparison_operator') return undefined;
    const links = children.flatMap((left, at): Link[] => {
      const right = children[at + 1];
      const relation = right && textOf(outline, { start: left.end, end: right.start }).trim();
      const isOrder = relation === '<' || relation === '<=' || relation === '>' || relation === '>=';
      return right && isOrder ? [{ left, relation, right }] : [];
    });
    return links.length === children.length - 1 ? links : undefined;
  },
  itemsOf: (node) => (node.kind === 'collection' && node.form !== 'record' ? node.children : undefined),
};
