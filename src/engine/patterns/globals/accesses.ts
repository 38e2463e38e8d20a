// Which globals can vary, and where each is read and written.
import { languageOf } from '../../language/language';
import type { FunctionNode, Member, Name, Node } from '../../outline/nodes';
import { remembered, type Outline } from '../../outline/outline';
import { isTestCode } from '../../outline/units';
import { unitAround, walk, walkOwn } from '../../outline/walk';
import type { FileFacts } from '../../project/facts';
import type { Project } from '../../project/project';
import { callOn } from '../../semantics/call-paths';
import { changeAt } from '../../semantics/changes';
import { scopesOf } from '../../semantics/scopes';
import { appendTo, groupedBy } from '../../text/collections';
import { wordsOf } from '../../text/names';
import { folderOf, moduleNameOf, namesModule } from '../../text/paths';
import { isSetUp } from '../design-facts';
import { everyFact, perRevision, type Filed } from '../indexes';
import type { Site } from '../site';

export type Global = Filed<'globals'>;
export type Use = Name | Member;

export interface User {
  outline: Outline;
  fn: FunctionNode;
  uses: Use[];
  writes: Use[];
}

/** Each is read again to find a global's uses, so there must be an end to it. */
const MOST_FILES = 12;

export function keyOfGlobal({ path, owner, name }: Global): string {
  return `${path}:${owner ? `${owner}.` : ''}${name}`;
}

function spelling(use: Use): string {
  return use.kind === 'name' ? use.text : use.name;
}

/** How a file can write a global: `total`, `state.total`, `Settings.total`. None if it is out of reach. */
function spellingsIn(path: string, file: FileFacts, global: Global): string[] {
  const { name, owner } = global;
  const isNeighbour = folderOf(path) === folderOf(global.path);
  if (path === global.path) return owner ? [name, `${owner}.${name}`] : [name];
  if (owner)
    return isNeighbour || file.imports.some((item) => item.name === owner) ? [`${owner}.${name}`] : [];
  if (isNeighbour && file.folderIsPackage) return [name];
  const module = moduleNameOf(global.path, file.folderIsPackage);
  return file.imports.flatMap((item) => {
    if (item.name === name && !file.folderIsPackage && namesModule(item.source, module)) return [name];
    return item.name === module ? [`${module}.${name}`] : [];
  });
}

/** By name. A file's facts say only that it changes some `x`; `usersOf` makes sure that it is this one. */
function varyingGlobals(project: Project): Map<string, Global[]> {
  const changes = [...project.facts].flatMap(([path, file]) =>
    (file.design?.changed ?? []).map((written) => ({ path, file, written })),
  );
  const byName = groupedBy(changes, ({ written }) => written.slice(written.indexOf('.') + 1));
  const isChanged = (global: Global): boolean =>
    (byName.get(global.name) ?? []).some(({ path, file, written }) =>
      spellingsIn(path, file, global).includes(written),
    );
  const varying = everyFact(project, 'globals').filter((global) => global.role ?? isChanged(global));
  return groupedBy(varying, ({ name }) => name);
}

function refersTo(project: Project, outline: Outline, use: Use, global: Global): boolean {
  const first = use.kind === 'name' ? use : use.object;
  const file = project.facts.get(outline.path);
  if (first.kind !== 'name' || first.access === 'declare' || !file) return false;
  const written = use.kind === 'name' ? use.text : `${first.text}.${use.name}`;
  if (!spellingsIn(outline.path, file, global).includes(written)) return false;
  const scope = scopesOf(outline).variableOf(first)?.scope;
  return scope?.kind === 'type' ? scope.name === global.owner : !scope?.parent;
}

const usesByName = remembered((outline: Outline): Map<string, Use[]> => {
  const uses: Use[] = [];
  walk(outline.root, (node) => void ((node.kind === 'name' || node.kind === 'member') && uses.push(node)));
  return groupedBy(uses, spelling);
});

/** `options.setOption(socket, …)` may change only what it is given. The verbs of collections stand alone. */
function isWrite(use: Use): boolean {
  const call = callOn(use);
  const isHelper =
    call &&
    call.arguments.length > (/^[sS]et[A-Z_]/.test(call.name) ? 1 : 2) &&
    wordsOf(call.name).length > 1;
  return changeAt(use) !== undefined && !isHelper;
}

function usersIn(project: Project, outline: Outline, global: Global): User[] {
  const facet = languageOf(outline).design;
  const uses = (usesByName(outline).get(global.name) ?? []).filter((use) =>
    refersTo(project, outline, use, global),
  );
  return [...groupedBy(uses, unitAround)]
    .filter(([fn]) => facet && !isSetUp(facet, fn) && !isTestCode(outline, fn))
    .map(([fn, own]) => ({ outline, fn, uses: own, writes: own.filter(isWrite) }));
}

/** What a write gives the global as a whole. */
export function assignedValue({ parent }: Use): Node | undefined {
  return parent?.kind === 'assignment' && parent.operator === '=' ? parent.values[0] : undefined;
}

/** Python's `global x` is a use, but no read. */
export function readsOf({ uses, writes }: User): Use[] {
  return uses.filter((use) => !writes.includes(use) && !(use.kind === 'name' && use.reach === 'outer'));
}

/** The functions that touch a global, and whether there were files left unread. */
export const usersOf = perRevision((project, global: Global): { users: User[]; isPartial: boolean } => {
  const others = [...project.facts]
    .filter(([path, file]) => path !== global.path && spellingsIn(path, file, global).length)
    .map(([path]) => path)
    .filter((path) => project.sources.get(path)?.text.includes(global.name));
  const outlines = [global.path, ...others]
    .slice(0, MOST_FILES)
    .flatMap((path) => project.outlineOf(path) ?? []);
  return {
    users: outlines.flatMap((outline) => usersIn(project, outline, global)),
    isPartial: others.length >= MOST_FILES,
  };
});

/** The mutable globals, configuration and singletons that a function touches, each with its uses there. */
export function globalsUsedBy({ outline, fn, project }: Site): ReadonlyMap<Global, Use[]> {
  return usedIn(project, fn, outline);
}

const usedIn = perRevision((project, fn: FunctionNode, outline: Outline): Map<Global, Use[]> => {
  const varying = project.derive(varyingGlobals);
  const used = new Map<Global, Use[]>();
  if (!varying.size || !fn.parent) return used;
  walkOwn(fn, (use) => {
    if (use.kind !== 'name' && use.kind !== 'member') return;
    const global = varying
      .get(spelling(use))
      ?.find((candidate) => refersTo(project, outline, use, candidate));
    if (global) appendTo(used, global, use);
  });
  for (const global of used.keys()) {
    const { users, isPartial } = usersOf(project, global);
    if (!global.role && !isPartial && !users.some(({ writes }) => writes.length)) used.delete(global);
  }
  return used;
});
