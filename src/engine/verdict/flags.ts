import { remembered } from '../outline/outline';
import { bare } from '../outline/walk';
import { groupedBy } from '../text/collections';
import type { Span } from '../text/span';
import type { FunctionScan } from './scan';

/** The function's own variables that are only ever given `true` or `false`, with where. */
export const flagsIn = remembered((scan: FunctionScan): Map<string, Span[]> => {
  const writes = groupedBy(scan.mentions, ({ place, access }) => (access === 'read' ? undefined : place));
  const settings = [...scan.all('binding'), ...scan.all('assignment')].flatMap((node) => {
    const [target] = node.kind === 'binding' ? node.names : node.targets;
    const value = node.values[0] && bare(node.values[0]);
    const isBoolean = value?.kind === 'literal' && value.form === 'boolean';
    return target?.kind === 'name' && (isBoolean || !value) ? [{ target, node, isBoolean }] : [];
  });
  const flags = [...groupedBy(settings, ({ target }) => target.text)].filter(
    ([name, all]) =>
      all.length > 1 &&
      all.length === writes.get(name)?.length &&
      all.some(({ target }) => target.reach) &&
      all.some(({ isBoolean }) => isBoolean),
  );
  return new Map(flags.map(([name, all]) => [name, all.map(({ node }) => node)]));
});
