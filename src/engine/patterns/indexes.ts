// Indexes over the design facts of every file.
import type { Outline } from '../outline/outline';
import { keyOf } from '../outline/units';
import type { DesignFacts } from '../project/facts';
import type { Project } from '../project/project';
import { groupedBy } from '../text/collections';
import { folderOf } from '../text/paths';
import type { Place, Site } from './site';
import type { TypeDispatch } from './type-dispatch';

type Listed = Exclude<keyof DesignFacts, 'changed'>;
export type Filed<K extends Listed> = DesignFacts[K][number] & { path: string };

export function everyFact<K extends Listed>(project: Project, kind: K): Filed<K>[] {
  return [...project.facts].flatMap(([path, { design }]) =>
    (design?.[kind] ?? []).map((fact: DesignFacts[K][number]) => ({ ...fact, path })),
  );
}

export function placeIn(project: Project, id: { path: string; key: string }): Place[] {
  const fn = project.calls.locate(id)?.fn;
  return fn ? [{ path: id.path, key: id.key, name: id.key.replace(/#\d+$/, ''), line: fn.line }] : [];
}

/** `area` for `Shape.area#2`. */
export function bareName(key: string): string {
  return key.replace(/^.*\.|#\d+$/g, '');
}

function signaturesByFolder(project: Project): Map<string, Filed<'signatures'>[]> {
  return groupedBy(everyFact(project, 'signatures'), ({ path }) => folderOf(path));
}

/** Beyond its own folder, a file shares parameter names only by chance. */
export function signaturesNear(project: Project, { path }: Outline): Filed<'signatures'>[] {
  return project.derive(signaturesByFolder).get(folderOf(path)) ?? [];
}

function everyDispatch(project: Project): Filed<'dispatches'>[] {
  return everyFact(project, 'dispatches');
}

/** The other functions that choose among the same variants, give or take one in five. */
export function sameDispatchElsewhere(
  { outline, fn, project }: Site,
  { labels }: TypeDispatch,
): Filed<'dispatches'>[] {
  const own = new Set(labels);
  const key = keyOf(outline, fn);
  const alike = project.derive(everyDispatch).filter((other) => {
    const shared = other.labels.filter((label) => own.has(label)).length;
    const isOwn = other.path === outline.path && other.key === key;
    return !isOwn && shared >= 0.8 * Math.max(own.size, other.labels.length);
  });
  return [...groupedBy(alike, (other) => `${other.path} ${other.key}`).values()].map(([first]) => first);
}

/** Computes something once for each object, until a file of the workspace changes. */
export function perRevision<K extends object, A extends unknown[], V>(
  compute: (project: Project, key: K, ...more: A) => V,
): (project: Project, key: K, ...more: A) => V {
  return (project, key, ...more) => {
    const known = project.memoOf<K, V>(compute);
    if (!known.has(key)) known.set(key, compute(project, key, ...more));
    return known.get(key) as V;
  };
}
