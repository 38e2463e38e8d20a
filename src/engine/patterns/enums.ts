import type { Switch } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';
import { enclosing } from '../outline/walk';
import type { EnumFacts } from '../project/facts';

/** The workspace's enums that have this variant. */
export type EnumLookup = (variant: string) => readonly EnumFacts[];

const SMALL_ENUM = 6;

export const enumsIn = remembered((outline: Outline): EnumFacts[] =>
  outline.contents.types
    .filter(({ form }) => form === 'enum')
    .map(({ name, variants }) => ({ name, variants })),
);

/** An exhaustive match on a small enum is type safety, not a decision to hold in mind: it adds no nesting. */
export function hasMatchDiscount(node: Switch, outline: Outline, elsewhere: EnumLookup): boolean {
  if (!node.variants) return false;
  const { names, hasWildcard, builtIn } = node.variants;
  if (builtIn || !hasWildcard) return names.length <= SMALL_ENUM;

  const written = node.variants.enumName;
  const enumName = written === 'Self' ? enclosing(node, 'type')?.name : written;
  const fits = ({ name, variants }: EnumFacts): boolean =>
    (enumName ?? name) === name && names.every((variant) => variants.includes(variant));
  const own = enumsIn(outline).filter(fits);
  const candidates = own.length ? own : elsewhere(names[0] ?? '').filter(fits);
  return candidates.length > 0 && candidates.every(({ variants }) => variants.length <= SMALL_ENUM);
}
