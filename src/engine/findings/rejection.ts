// Dependency rejection: hand a global to its deepest user, and push the access up until only entry points hold it.
import { isEntryPoint } from '../patterns/entry-points';
import { keyOfGlobal, usersOf, type Global } from '../patterns/globals/accesses';
import { bareName, placeIn } from '../patterns/indexes';
import { named, placeOf, type Place } from '../patterns/site';
import type { Project } from '../project/project';
import { changeAt } from '../semantics/changes';
import { sumOver } from '../text/collections';
import { code, type Prose } from '../text/prose';
import type { GlobalMap, RejectionStep } from './model';

interface Vertex {
  place: Place;
  reads: number;
  writes: number;
  /** It gives the global a new value, which a parameter cannot pass back. */
  replaces: boolean;
  /** One for each call. */
  callers: Vertex[];
  level: number;
}

const MOST_FUNCTIONS = 24;

function idOf({ path, key }: Place): string {
  return `${path} ${key}`;
}

/** The users, then their callers, and so on upwards. */
function graphOf(project: Project, global: Global): { vertices: Vertex[]; isPartial: boolean } {
  const { users, isPartial } = usersOf(project, global);
  const graph = new Map<string, Vertex>();
  for (const { outline, fn, uses, writes } of users.slice(0, MOST_FUNCTIONS)) {
    const place = placeOf(outline, fn);
    const replaces = writes.some((use) => changeAt(use) === 'replaces');
    const counts = { reads: uses.length - writes.length, writes: writes.length };
    graph.set(idOf(place), { place, ...counts, replaces, callers: [], level: 0 });
  }
  let isCut = users.length > MOST_FUNCTIONS;
  for (const vertex of graph.values()) {
    const calls = project.calls.callersOf(vertex.place).certain;
    for (const place of calls.flatMap(({ path, fn }) => placeIn(project, { path, key: fn.key }))) {
      if (!graph.has(idOf(place)) && graph.size < MOST_FUNCTIONS)
        graph.set(idOf(place), { place, reads: 0, writes: 0, replaces: false, callers: [], level: 0 });
      const caller = graph.get(idOf(place));
      if (caller && caller !== vertex) vertex.callers.push(caller);
      isCut ||= !caller;
    }
  }
  return { vertices: levelled([...graph.values()]), isPartial: isPartial || isCut };
}

/** Callees before their callers. A cycle is entered at its first function. */
function levelled(vertices: Vertex[]): Vertex[] {
  let waiting = vertices;
  for (let level = 0; waiting.length; level++) {
    const blocked = new Set(waiting.flatMap(({ callers }) => callers));
    const ready = waiting.filter((vertex) => !blocked.has(vertex));
    const next = ready.length ? ready : waiting.slice(0, 1);
    for (const vertex of next) vertex.level = level;
    waiting = waiting.filter((vertex) => !next.includes(vertex));
  }
  return vertices.toSorted((a, b) => a.level - b.level || Number(a.replaces) - Number(b.replaces));
}

/** A user that nothing here calls, and that calls no other, has its callers outside the workspace. */
function isEntry({ place, callers, level }: Vertex): boolean {
  const startsProgram = isEntryPoint(bareName(place.key)) || place.name.endsWith(' callback');
  return startsProgram || (!callers.length && level > 0);
}

function stepText(project: Project, global: Global, { place, replaces, callers }: Vertex): Prose {
  const [name, value] = [code(place.name), code(global.name)];
  const owner = global.owner ? undefined : project.calls.locate(place)?.fn.owner;
  const way = owner ? `through the constructor of ${code(owner)}` : 'as a parameter';
  const change = replaces
    ? `Have ${name} return the new ${value}, and set nothing.`
    : `Pass ${value} to ${name} ${way}.`;
  const above = callers.length
    ? named(
        callers.map((caller) => caller.place.name),
        3,
      )
    : '';
  return `${change} ${above ? `The access moves up to ${above}` : 'No caller is in view'}.`;
}

function stepsFor(project: Project, global: Global, vertices: Vertex[]): RejectionStep[] {
  const held = new Map(vertices.map((vertex) => [vertex, vertex.reads + vertex.writes]));
  return vertices.flatMap((vertex, user) => {
    if (isEntry(vertex)) return [];
    held.delete(vertex);
    for (const caller of vertex.callers) if (held.has(caller)) held.set(caller, (held.get(caller) ?? 0) + 1);
    const accessesLeft = sumOver([...held.values()], (count) => count);
    return { user, text: stepText(project, global, vertex), accessesLeft };
  });
}

export function mapOf(project: Project, global: Global): GlobalMap {
  const { vertices, isPartial } = graphOf(project, global);
  const steps = stepsFor(project, global, vertices);
  const first = steps[0] && vertices[steps[0].user]?.place;
  return {
    key: `global-state:${keyOfGlobal(global)}`,
    name: global.name,
    accesses: sumOver(vertices, ({ reads, writes }) => reads + writes),
    users: vertices.map((vertex) => ({
      ...vertex.place,
      reads: vertex.reads,
      writes: vertex.writes,
      level: vertex.level,
      isEntry: isEntry(vertex),
      calls: vertices.flatMap(({ callers }, index) => (callers.includes(vertex) ? index : [])),
    })),
    steps,
    firstDraft: first && {
      path: first.path,
      key: first.key,
      technique: 'reject-dependency',
      global: global.name,
    },
    isPartial,
  };
}
