import { keyOf, qualifiedName } from '../../outline/units';
import { isScript } from '../../patterns/entry-points';
import { globalsUsedBy, keyOfGlobal, usersOf, type Global, type User } from '../../patterns/globals/accesses';
import { ambientIn } from '../../patterns/globals/ambient';
import { isContested, isDeliberate, isVouchedFor } from '../../patterns/globals/deliberate';
import { isMuchOf } from '../../patterns/intent';
import { linesOf, named, placeOf, type Site } from '../../patterns/site';
import { code, type Prose } from '../../text/prose';
import type { Diagnostic, FindingRule } from '../rule';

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
  inFunction: (site) => [...declared(site), ...ambient(site)],
};

function declared(site: Site): Diagnostic[] {
  return [...globalsUsedBy(site)].flatMap(([global, uses]) => {
    const { users } = usersOf(site.project, global);
    if (!global.role && (isLocalMatter(users) || isDeliberate(site.project, global, users))) return [];
    return {
      about: keyOfGlobal(global),
      isShared: true,
      text: describe(global, users),
      lines: linesOf(site.outline, uses),
      related: users.filter(({ fn }) => fn !== site.fn).map(({ outline, fn }) => placeOf(outline, fn)),
      size: users.length,
      isMinor:
        isScript(site.outline) ||
        (global.role
          ? users.length < MANY_USERS
          : !isContested(users) || isVouchedFor(site.project, global, users)),
    };
  });
}

function ambient(site: Site): Diagnostic[] {
  const { outline, fn, facet } = site;
  const id = { path: outline.path, key: keyOf(outline, fn) };
  return ambientIn(site).map(({ name, role, uses }) => ({
    about: name,
    text: `${code(fn.name)} reaches for ${code(name)}, which is ${KINDS[role]} and is not in its signature. A test of it has to set that up first.`,
    lines: linesOf(outline, uses),
    isMinor: true,
    draft: facet.drafts && { ...id, technique: 'reject-dependency', global: name },
  }));
}

const MANY_USERS = 4;

/** Two or three functions that keep something between them, in a corner of a large file, hold nobody else up. */
function isLocalMatter(users: User[]): boolean {
  return (
    users.length < MANY_USERS &&
    !isMuchOf(
      users.map(({ outline }) => outline),
      users.length,
    )
  );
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
