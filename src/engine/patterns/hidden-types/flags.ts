// Boolean fields that are set together, and so spell out one state.
import type { FunctionNode, Node } from '../../outline/nodes';
import { isTrue } from '../../outline/operators';
import { remembered, type Outline } from '../../outline/outline';
import { findAll } from '../../outline/walk';
import { fieldAt } from '../../semantics/state';
import { groupedBy } from '../../text/collections';
import { pascalCase, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { named, placeOf, type Site } from '../site';
import type { Candidate } from './type-test';

/** Flags that one block sets, with one of them going up as the others go down. */
interface Switchover {
  fn: FunctionNode;
  flags: string[];
  raised: string;
  sites: Node[];
}

const switchoversIn = remembered((outline: Outline): Switchover[] =>
  outline.units.flatMap((fn) => {
    const assignments = fn.owner && fn.form !== 'constructor' ? findAll(fn, 'assignment') : [];
    const settings = assignments.flatMap((node) => {
      const [[target], [value]] = [node.targets, node.values];
      const flag =
        value?.kind === 'literal' && value.form === 'boolean' && target && fieldAt({ outline }, target);
      return flag ? { node, flag, isRaised: isTrue(value) } : [];
    });
    return [...groupedBy(settings, ({ node }) => node.parent?.parent).values()].flatMap((together) => {
      const flags = [...new Set(together.map(({ flag }) => flag))];
      const [raised, ...more] = together.flatMap(({ flag, isRaised }) => (isRaised ? flag : []));
      return raised && !more.length && flags.length > 1 && flags.length === together.length
        ? { fn, flags, raised, sites: together.map(({ node }) => node) }
        : [];
    });
  }),
);

export function relatedFlags({ outline, fn, facet }: Site): Candidate[] {
  const all = switchoversIn(outline).filter((switchover) => switchover.fn.owner === fn.owner);
  const own = all.filter((switchover) => switchover.fn === fn);
  const linked = all.filter(({ flags }) =>
    own.some((mine) => mine.flags.some((flag) => flags.includes(flag))),
  );
  const functions = [...new Set(linked.map((switchover) => switchover.fn))];
  const takeTurns = linked.some(({ raised }) =>
    linked.some((other) => other.raised !== raised && other.flags.includes(raised)),
  );
  if (!fn.owner || functions.length < 2 || !takeTurns) return [];

  const flags = [...new Set(linked.flatMap((switchover) => switchover.flags))];
  const name = `${fn.owner}State`;
  const variants = flags.map((flag) =>
    pascalCase(wordsOf(flag).filter((word) => word !== 'is' && word !== 'has')),
  );
  return [
    {
      name,
      about: `${outline.path}:${name}`,
      sign: `In ${code(fn.owner)}, ${named(functions.map((other) => other.name))} raise one of ${named(flags)} while lowering another.`,
      sites: own.flatMap(({ sites }) => sites),
      related: functions.filter((other) => other !== fn).map((other) => placeOf(outline, other)),
      merits:
        flags.length > 2
          ? {
              behaviour: `it holds the state changes, and rules out most of the ${2 ** flags.length} combinations`,
            }
          : {},
      weakness: 'Two flags are little more than a wrapped boolean, which needs only a good name.',
      code: facet.drafts?.enumeration(name, variants),
    },
  ];
}
