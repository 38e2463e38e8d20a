import { everyFact, type Filed } from '../../patterns/indexes';
import type { Project } from '../../project/project';
import { groupedBy } from '../../text/collections';
import { endingWith, saying } from '../../text/names';
import { folderOf, moduleNameOf, namesModule } from '../../text/paths';
import { code } from '../../text/prose';
import type { FindingRule } from '../rule';

export const deepInheritance: FindingRule = {
  id: 'deep-inheritance',
  title: 'Deep inheritance',
  explanation:
    'With more than three levels of classes, the code that runs for one call is spread over all of them, and a change near the top reaches classes that its author has never seen.',
  remedy: 'Compose: give the class an object that does the work, in place of a parent.',
  notWhen:
    'The levels are only a classification with no behaviour, as with errors, or a framework imposes them.',
  example: {
    language: 'java',
    code: `class Report { void print() {} }
class PagedReport extends Report { void page() {} }
class SalesReport extends PagedReport { void sum() {} }
class RegionalSalesReport extends SalesReport { void split() {} }`,
  },
  weight: 3,
  inFile: ({ outline, project }) =>
    (project.facts.get(outline.path)?.design?.classes ?? []).flatMap((own) => {
      const chain = chainOf(project, { ...own, path: outline.path });
      // A level with no methods adds nothing to follow, and a mixin is composition already.
      const levels = chain.filter(({ methods, name }) => methods && !isMixin(name)).length;
      if (!own.methods || levels <= MOST_LEVELS || chain.some(({ name }) => classifies(name))) return [];
      const path = chain.map(({ name }) => code(name)).join(' → ');
      const text = `${code(own.name)} is ${chain.length} classes deep: ${path}. Its behaviour is spread over ${levels === chain.length ? 'all' : levels} of them.`;
      const isMinor = levels === MOST_LEVELS + 1 && chain.some(({ methods }) => methods < THICK_LEVEL);
      // Classes with one parent are one finding.
      const { path: home, name } = chain[1] ?? { ...own, path: outline.path };
      return {
        about: `${home}:${name}`,
        isShared: true,
        isMinor,
        text,
        lines: [[own.line, own.line]],
        size: levels,
      };
    }),
};

/** Errors, syntax trees and type systems are classifications. */
const classifies = endingWith(
  'error|exception|warning|expression|statement|expr|stmt|(?:scalar|primitive) type',
);
const isMixin = saying('mix ?in');
const MOST_LEVELS = 3;
/** One level too many costs little, unless each has this many methods. */
const THICK_LEVEL = 5;

function classesByName(project: Project): Map<string, Filed<'classes'>[]> {
  return groupedBy(everyFact(project, 'classes'), ({ name }) => name);
}

/** Whether the base, as the child's file writes it, is this class. */
function isMeant(
  project: Project,
  child: Filed<'classes'>,
  base: string,
  { path }: Filed<'classes'>,
): boolean {
  const [first] = base.split('.');
  const origin = project.facts.get(child.path)?.imports.find(({ name }) => name === first);
  const module = moduleNameOf(path, false);
  if (origin) return origin.name === module || namesModule(origin.source, module);
  return first === base && folderOf(path) === folderOf(child.path);
}

function parentOf(project: Project, child: Filed<'classes'>): Filed<'classes'> | undefined {
  const parents = child.bases.flatMap((base) => {
    const namesakes = project.derive(classesByName).get(base.replace(/^.*[.:]/, '')) ?? [];
    const visible = namesakes.filter((candidate) => isMeant(project, child, base, candidate));
    const local = visible.filter(({ path }) => path === child.path);
    const [only, ...more] = local.length ? local : visible;
    return only && !more.length && only.name !== child.name ? only : [];
  });
  return parents[0];
}

function chainOf(project: Project, leaf: Filed<'classes'>): Filed<'classes'>[] {
  const chain = [leaf];
  for (let above = parentOf(project, leaf); above && !chain.includes(above); above = parentOf(project, above))
    chain.push(above);
  return chain;
}
