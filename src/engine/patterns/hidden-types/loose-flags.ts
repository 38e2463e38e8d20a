// Local booleans that one loop sets and the rest reads together, and so are one summary with no name.
import type { Loop } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { ancestors, enclosing, findAll } from '../../outline/walk';
import { groupedBy } from '../../text/collections';
import { pascalCase, singularOf, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { booleansAmong, type BooleanVariable } from '../flags';
import { named, type Site } from '../site';
import type { Candidate } from './type-test';

const FEWEST_FLAGS = 3;

export function looseFlags({ outline, fn, facet }: Site): Candidate[] {
  const outermostLoopOf = ({ writes: [, first] }: BooleanVariable): Loop | undefined =>
    first && [...ancestors(first)].findLast((node) => node.kind === 'loop');
  const byLoop = groupedBy(booleansAmong(outline, findAll(fn, 'name')), outermostLoopOf);
  return [...byLoop].flatMap(([loop, all]) => {
    const flags = all.filter(({ reads }) => reads.some(({ start }) => start >= loop.end));
    if (flags.length < FEWEST_FLAGS) return [];
    const tests = flags.flatMap(({ reads }) => [
      ...new Set(reads.flatMap((read) => enclosing(read, 'logical') ?? [])),
    ]);
    const names = flags.map(({ writes: [first] }) => first.text);
    const source = loop.iterable?.kind === 'name' ? textOf(outline, loop.iterable) : fn.name;
    const name = pascalCase([...wordsOf(source).map(singularOf), 'traits']);
    const fields = names.map((flag) => ({ name: flag, type: facet.drafts?.booleanType }));
    return {
      name,
      about: `${outline.path}:${fn.name}:${name}`,
      sign: `${code(fn.name)} sets ${named(names)} in one loop, and reads them after it.`,
      sites: flags.map(({ writes: [first] }) => first),
      related: [],
      merits: {
        structure: 'it groups what is found out together',
        behaviour:
          new Set(tests).size < tests.length ? 'the tests that combine them become its methods' : undefined,
      },
      isMinor: true,
      code: facet.drafts?.valueType({ name, inputs: fields, fields, steps: [] }),
    };
  });
}
