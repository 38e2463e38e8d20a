import type { Input, Value } from '../values';

const number = (value: number): Value => ({ kind: 'number', value });
const text = (value: string): Value => ({ kind: 'text', value });

/** What the code gives no sign of, but a caller could pass in its place. The likeliest come first. */
const IN_PLACE_OF: Record<string, Value[]> = {
  boolean: [text('yes'), number(1), number(2), number(0), { kind: 'null' }],
  number: [number(NaN), { kind: 'null' }, text('1'), number(0.5)],
  text: [text(''), text('constructor'), { kind: 'null' }, number(1), { kind: 'list', items: [] }],
};

/** The input again and again, each time with one of its plain values made odd. */
export function withOneOddValue(input: Input): Input[] {
  return variantsOf(input) as Input[];
}

function variantsOf(part: unknown): unknown[] {
  if (typeof part !== 'object' || !part) return [];
  const { kind } = part as { kind?: unknown };
  if (typeof kind === 'string' && Object.hasOwn(IN_PLACE_OF, kind)) return IN_PLACE_OF[kind] ?? [];
  return Object.entries(part).flatMap(([key, inner]) =>
    variantsOf(inner).map((odd) =>
      Array.isArray(part) ? part.with(Number(key), odd) : { ...part, [key]: odd },
    ),
  );
}
