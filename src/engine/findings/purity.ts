// Pure, effectful or unknown: a function is as pure as all that it calls. This goes by names and across files, so
// it is a guess. Rewrites ask `effectsOf`.
import { languageOf } from '../language/language';
import type { Call, FunctionNode, Node } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';
import { keyOf, unitWithKey } from '../outline/units';
import { isSelf, someNode } from '../outline/walk';
import { globalsUsedBy } from '../patterns/globals/accesses';
import { perRevision } from '../patterns/indexes';
import { siteOf, type Site } from '../patterns/site';
import { calleePath, callMatches } from '../semantics/call-paths';
import { callsIn, type LocalCall } from '../semantics/calls';
import { isMutating } from '../semantics/changes';
import { EFFECT_PHRASES, effectsIn } from '../semantics/effects';
import { isLocalTo, scopesOf } from '../semantics/scopes';
import { stateChangesIn } from '../semantics/state';
import { wordSet, wordsOf } from '../text/names';
import { code, type Prose } from '../text/prose';
import { contains } from '../text/span';
import type { Purity } from './model';

export interface Assessment {
  purity: Purity;
  reason: Prose;
}

/** What a stretch of code does by itself, and whom it calls. */
interface OwnDoings {
  effect?: Prose;
  /** Those that are not known to be pure. */
  calls: LocalCall[];
}

/** How the methods of strings, numbers and collections begin, in any language. */
const HARMLESS_VERBS =
  wordSet(`length size count is has contains includes starts ends index last first find filter map
  flat reduce fold some every any all sum min max round floor slice split lines join repeat replace trim strip pad lower
  upper title to as into collect stream keys values entries items get at equals compare test match matches format clone
  copy and or enumerate take skip sort sorted multiply subtract divide add append string for`);
const MOST_FUNCTIONS = 80;
const MOST_FILES = 16;

const typesDeclaredIn = remembered((outline: Outline): Set<string> => {
  const plain = outline.contents.types.filter(
    ({ members }) => !members.some((member) => member.kind === 'function' && member.form === 'constructor'),
  );
  return new Set(plain.flatMap(({ name, variants }) => [name, ...variants]));
});

/** `get` and `find` belong to collections, and so does a plain getter. `getUser(id)` could do anything. */
function isHarmless(outline: Outline, { name, arguments: values }: Call): boolean {
  const [verb = '', ...rest] = wordsOf(name);
  const couldFetch =
    (verb === 'get' || verb === 'find') &&
    values.length > 0 &&
    !/^(?:|index|last|or .*)$/.test(rest.join(' '));
  return (
    (HARMLESS_VERBS.has(verb) || languageOf(outline).effects.hints.harmlessVerbs.has(verb)) && !couldFetch
  );
}

export function isProbablyPure({ outline, fn, facet }: Site, call: Call): boolean {
  const listed = [languageOf(outline).effects.pureFunctions, facet.pure];
  if (listed.some((names) => callMatches(outline, call, names)) || typesDeclaredIn(outline).has(call.name))
    return true;
  if (call.receiver) {
    const isModule = call.receiver.kind === 'name' && !isLocal(outline, fn, call.receiver);
    return !isSelf(call.receiver) && !isModule && (isHarmless(outline, call) || isMutating(call));
  }
  // The body of a local closure is judged where it stands.
  const binding =
    call.callee?.kind === 'name' && scopesOf(outline).variableOf(call.callee)?.declaration.parent;
  return Boolean(
    binding && binding.kind === 'binding' && binding.values[0]?.kind === 'function' && contains(fn, binding),
  );
}

/** A local, a field or a constant of this file: anything but a module or a name from elsewhere. */
function isLocal(outline: Outline, fn: FunctionNode, name: Node): boolean {
  const variable = name.kind === 'name' ? scopesOf(outline).variableOf(name) : undefined;
  if (!variable) return false;
  const { parent } = variable.declaration;
  return (
    isLocalTo(variable, fn) ||
    parent?.kind === 'assignment' ||
    (parent?.kind === 'binding' &&
      !(parent.values[0]?.kind === 'call' && parent.values[0].name === 'require'))
  );
}

/** Each is read again, so purity is followed only into the first few files that this one calls. */
const filesInView = perRevision((project, { path }: Outline): Set<string> => {
  const file = project.facts.get(path);
  const targets = (file?.functions ?? []).flatMap((fn) =>
    fn.calls.flatMap((call) => (file && project.calls.targetOf({ path, file, fn, call })?.path) ?? []),
  );
  return new Set([...new Set([path, ...targets])].slice(0, MOST_FILES));
});

function calleeOf(origin: Outline, site: Site, { call, target }: LocalCall): Site | undefined {
  const { outline, project } = site;
  if (target) return { ...site, fn: target };
  const caller = project.calls.locate({ path: outline.path, key: keyOf(outline, site.fn) });
  const facts = caller?.fn.calls.find(({ at, name }) => at === call.start && name === call.name);
  const callee = caller && facts && project.calls.targetOf({ ...caller, call: facts });
  if (!callee || !filesInView(project, origin).has(callee.path)) return undefined;
  const home = project.outlineOf(callee.path);
  const fn = home && unitWithKey(home, callee.fn.key);
  return fn && siteOf({ outline: home, fn, project });
}

function effectIn(site: Site, root: Node): Prose | undefined {
  const [effect] = effectsIn(site.outline, root);
  if (effect) return `${EFFECT_PHRASES[effect.kind]} (${code(effect.path)})`;
  const [change] = stateChangesIn(site, root);
  if (change) return `changes ${change.of === 'outer' ? '' : `its ${change.of} `}${code(change.name)}`;
  const global = [...globalsUsedBy(site)].find(([, uses]) => uses.some((use) => contains(root, use)));
  if (global) return `reads the global ${code(global[0].name)}`;
  const waits = (node: Node): boolean =>
    (node.kind === 'suspend' && node.form === 'await') ||
    (node.kind === 'deferred' && node.form === 'spawn') ||
    (node.kind === 'unary' && node.operator === '<-');
  return someNode(root, waits) ? 'waits for, or starts, other work' : undefined;
}

const doingsOf = perRevision((_, root: Node, site: Site): OwnDoings => {
  const effect = effectIn(site, root);
  const calls = effect ? [] : (callsIn(site.outline).get(site.fn) ?? []);
  return {
    effect,
    calls: calls.filter(
      ({ call, target }) => contains(root, call) && (target ?? !isProbablyPure(site, call)),
    ),
  };
});

function unseen(call: Call): Prose {
  return `calls ${code(calleePath(call).replace(/^\./, '') || 'a value')}, whose code is not in view`;
}

/** Of the whole function, or of one of its statements. */
export function purityOf(site: Site, root: Node = site.fn): Assessment {
  const reached = new Map([[root, site]]);
  let unknown: Prose | undefined;
  for (const [node, at] of reached) {
    const { effect, calls } = doingsOf(site.project, node, at);
    const who = node === root ? 'It' : `It reaches ${code(at.fn.name)}, which`;
    if (effect) return { purity: 'effectful', reason: `${who} ${effect}.` };
    for (const local of calls) {
      const callee = reached.size < MOST_FUNCTIONS ? calleeOf(site.outline, at, local) : undefined;
      if (callee) reached.set(callee.fn, callee);
      else unknown ??= `${who} ${unseen(local.call)}.`;
    }
  }
  if (unknown) return { purity: 'unknown', reason: unknown };
  return { purity: 'pure', reason: 'Its result follows from what it is given, and it changes nothing else.' };
}
