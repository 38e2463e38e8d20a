import type { Project } from '../../project/project';
import { folderOf, moduleNameOf } from '../../text/paths';
import { code } from '../../text/prose';
import type { FindingRule } from '../rule';

export const importCycle: FindingRule = {
  id: 'import-cycle',
  title: 'Import cycle',
  explanation:
    'Files that import each other are one module in disguise. Neither can be read, tested or loaded alone, and whichever loads first sees the other half-made.',
  remedy:
    'Break it: move what both need into a third file, or pass one of them what it needs from the other.',
  notWhen: 'Only types cross over, so nothing is loaded at run time.',
  example: {
    language: 'javascript',
    code: `// file: order.js
import { customerOf } from './customer.js';
export const buyer = (order) => customerOf(order);
// file: customer.js
import { buyer } from './order.js';
export const customerOf = (order) => order.customer ?? buyer(order.parent);`,
  },
  weight: 5,
  inWorkspace(project) {
    const graph = importGraph(project);
    const cycles = [...graph.keys()].flatMap((path) => shortestCycle(graph, path) ?? []);
    const covered = new Set<string>();
    return cycles
      .filter(({ paths }) => !paths.every((path) => RELATED_ENTITY.test(path)))
      .sort((a, b) => a.paths.length - b.paths.length)
      .flatMap(({ paths, line }) => {
        // A tangle has many cycles through the same files; the shortest ones say it all.
        const met = paths.filter((path) => covered.has(path));
        if (met.length > (paths.length === 2 ? 1 : 0) || met.some(standsForFolder)) return [];
        for (const path of paths) covered.add(path);
        const names = paths.map((path) => code(path.split('/').slice(-2).join('/')));
        const text =
          paths.length === 2
            ? `${names.join(' and ')} import each other.`
            : `Imports run in a circle: ${[...names, names[0]].join(' → ')}.`;
        return { about: paths.toSorted().join(), isShared: true, paths, text, lines: [[line, line]] };
      });
  },
};

/** By file, the line on which it imports each other file. */
type Graph = Map<string, Map<string, number>>;

const LONGEST_CYCLE = 4;
const GATHERS = 6;
/** A mapper asks the two ends of a relation to name each other, and resolves them late. */
const RELATED_ENTITY = /\bentit(?:y|ies)\b|\.model\./;

function stemOf(path: string): string {
  return path.replace(/\.\w+$/, '');
}

/** `index.js`, `__init__.py`. */
function standsForFolder(path: string): boolean {
  return !stemOf(path).endsWith(moduleNameOf(`root/${path}`, false));
}

function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** A folder that is a package is no root: inside one, a bare `subprocess` is not the file next door. */
function placesFor(importer: string, candidate: string, packages: Set<string>): string[] {
  if (candidate.startsWith('.')) return [normalised(folderOf(importer) + candidate)];
  const folders = importer.split('/').slice(0, -1);
  const roots = folders.map((_, index) => `${folders.slice(0, index + 1).join('/')}/`);
  return ['', ...roots.filter((root) => !packages.has(root))].map((root) => root + candidate);
}

function importGraph({ facts }: Project): Graph {
  const byStem = new Map([...facts.keys()].map((path) => [stemOf(path), path]));
  const standingForFolders = [...facts.keys()].filter(standsForFolder);
  const packages = new Set(standingForFolders.map(folderOf));
  const graph: Graph = new Map();
  for (const [path, { design, functions }] of facts) {
    // A file that only gathers others sets their order of loading, and cycles through it are by design.
    if (functions.length < 2 && (design?.loads.length ?? 0) >= GATHERS) continue;
    const edges = (design?.loads ?? []).flatMap(({ candidates, line }): [string, number][] => {
      const [target] = candidates
        .flatMap((candidate) => placesFor(path, candidate, packages))
        .flatMap((stem) => byStem.get(stem) ?? []);
      return target && target !== path ? [[target, line]] : [];
    });
    if (edges.length) graph.set(path, new Map(edges));
  }
  return graph;
}

function shortestCycle(graph: Graph, start: string): { paths: string[]; line: number } | undefined {
  const routes = new Map([[start, [start]]]);
  for (const [path, route] of routes) {
    const targets = [...(graph.get(path)?.keys() ?? [])];
    if (targets.includes(start)) return { paths: route, line: graph.get(start)?.get(route[1] ?? start) ?? 1 };
    if (route.length === LONGEST_CYCLE) continue;
    for (const target of targets) if (!routes.has(target)) routes.set(target, [...route, target]);
  }
  return undefined;
}
