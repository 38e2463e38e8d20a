import { textOf, type Outline } from '../../outline/outline';
import { qualifiedName } from '../../outline/units';
import { ancestors, enclosing } from '../../outline/walk';
import { code, type Prose } from '../../text/prose';
import { callsTo } from '../drafts';
import { calleePath, effectsIn, isInputOutput } from '../effects';
import { globalsUsedBy, keyOfGlobal, usersOf, type Global, type Use, type User } from '../globals/accesses';
import { linesOf, named, placeOf, type FindingRule } from '../rule';

export const globalState: FindingRule = {
  id: 'global-state',
  title: 'Global state',
  explanation:
    'A mutable global, a loaded configuration or a singleton is an input that no signature admits to. Every function that touches it, and every caller of those, can be understood and tested only together with whoever else sets it.',
  remedy: 'Reject the dependency from the bottom up: pass it in, until only the entry points hold it.',
  notWhen: 'It is a logger, a constant or a read-only value, or the program is a short script.',
  example: {
    language: 'go',
    code: `var taxRate float64

func configure(rate float64) { taxRate = rate }

func total(net float64) float64 {
	return net * (1 + taxRate)
}`,
  },
  weight: 6,
  inFunction: (site) =>
    [...globalsUsedBy(site)].flatMap(([global, uses]) => {
      const { users } = usersOf(site.project, global);
      if (!global.role && isPrivateMatter(users)) return [];
      return {
        about: keyOfGlobal(global),
        isShared: true,
        text: describe(global, users),
        lines: linesOf(site.outline, uses),
        related: users.filter(({ fn }) => fn !== site.fn).map(({ outline, fn }) => placeOf(outline, fn)),
        size: users.length,
      };
    }),
};

/** What one function keeps to itself, with at most a way to reset it, ties that function to no other. */
function isPrivateMatter(users: User[]): boolean {
  const isReset = ({ fn, uses, writes }: User): boolean =>
    /^_*(?:reset|clear)/i.test(fn.name) && writes.length === uses.length;
  const [first, ...more] = users.filter((user) => !isReset(user));
  return (
    (!more.length && first?.writes.length !== 0) ||
    users.every((user) => !user.writes.length || buildsOnce(user))
  );
}

/** `once.Do(…)`, or `if (table === null)`. */
function runsOnce(outline: Outline, write: Use): boolean {
  const name = textOf(outline, write);
  const unset = [
    `!${name}`,
    `not ${name}`,
    ...['== null', '=== null', '== nil', 'is None'].map((test) => `${name} ${test}`),
  ];
  return [...ancestors(write)].some((node) =>
    node.kind === 'arm'
      ? unset.includes(textOf(outline, node.condition))
      : node.kind === 'call' && /once/i.test(calleePath(node)),
  );
}

/** A table that is filled while the file loads, or on first use, is a constant in all but form. */
function buildsOnce({ outline, fn, writes }: User): boolean {
  const calls = callsTo(outline, fn);
  const isLoading =
    !fn.isPublic && calls.length > 0 && calls.every((call) => enclosing(call, 'function') === outline.root);
  const isInitialiser =
    /^(?:_*(?:init|ensure|lazy)|\(called at once)/i.test(qualifiedName(fn)) && !fn.parameters.length;
  const isOnce = isLoading || isInitialiser || writes.every((write) => runsOnce(outline, write));
  return isOnce && fn.name !== 'main' && !effectsIn(outline, fn).some(isInputOutput);
}

const KINDS = { configuration: 'global configuration', singleton: 'a client that the whole program shares' };

function describe({ name, role }: Global, users: User[]): Prose {
  const names = (group: User[]): Prose =>
    named(
      group.map(({ fn }) => qualifiedName(fn)),
      3,
    );
  const writers = users.filter(({ writes }) => writes.length);
  const readers = users.filter(({ writes }) => !writes.length);
  const ties = [
    writers.length && `changed by ${names(writers)}`,
    readers.length && `read by ${names(readers)}`,
  ];
  return `${code(name)} is ${role ? KINDS[role] : 'a mutable global'}, ${ties.filter(Boolean).join(', and ')}. A test of ${users.length > 1 ? 'any of them' : 'it'} has to set that up first.`;
}
