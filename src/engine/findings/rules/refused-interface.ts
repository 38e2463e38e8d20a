import { languageOf, spellingsFor } from '../../language/language';
import type { FunctionNode, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { annotationsOf } from '../../outline/units';
import { enclosing } from '../../outline/walk';
import { isEmpty, soleExpression } from '../../patterns/bodies';
import { bareName, everyFact } from '../../patterns/indexes';
import { lineOf, named, type Site } from '../../patterns/site';
import { isSpecialMethod, parameterNames } from '../../semantics/names';
import { saying, startingWith, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import { promiseBehind, type Promised } from '../promises';
import type { FindingRule } from '../rule';

export const refusedInterface: FindingRule = {
  id: 'refused-interface',
  title: 'Refused interface',
  explanation:
    'Overrides that are empty, or that throw “unsupported”, show that a type has promised more than it can do. Code that accepts the interface has to know which implementation it got, or it fails at run time.',
  remedy: 'Split the interface into smaller ones, or hold the other object in a field and stop inheriting.',
  notWhen:
    'The interface is not yours and marks those methods as optional, or doing nothing is the purpose of the class.',
  example: {
    language: 'java',
    code: `class Archive implements Store {
  @Override public Item find(String id) { return items.get(id); }
  @Override public void put(Item item) { throw new UnsupportedOperationException(); }
  @Override public void drop(String id) { throw new UnsupportedOperationException(); }
}`,
  },
  weight: 4,
  inFunction(site) {
    const { outline, fn } = site;
    const bases = enclosing(fn, 'type')?.bases ?? [];
    if (!fn.owner || !refusalOf(site, fn) || isMeantToRefuse(fn.owner)) return [];
    const siblings = outline.units.filter((other) => other.owner === fn.owner && other.parent === fn.parent);
    const refusing = siblings.filter((other) => refusalOf(site, other));
    const throwing = refusing.filter((other) => refusalOf(site, other) === 'throws').length;
    const names = new Set(refusing.map(({ name }) => name));
    // One empty hook is ordinary, and so is a class that does nothing at all.
    if (!throwing && (names.size < 2 || refusing.length === siblings.length || hasHooks(bases.join())))
      return [];
    const text = `${code(fn.owner)} takes on ${named(bases, 2) || 'its interface'}, but ${named(names)} ${failings(names.size, throwing, refusing.length)}.`;
    const lines = [lineOf(outline, fn.nameStart)];
    return [
      {
        about: `${outline.path}:${fn.owner}`,
        isShared: true,
        text,
        lines,
        size: names.size,
        isMinor: !throwing,
      },
    ];
  },
};

const isHook = startingWith(
  'on|before|after|pre|post|did|will|init|initiali[sz]e|set ?up|tear ?down|start|stop|close|dispose|clean|cleanup|flush',
);
const hasHooks = saying('(?:listener|observer|handler|visitor|callback|delegate|hook)s?');
const isMeantToRefuse = saying(
  '^no|null|no ?op|nop|empty|dummy|stub|fake|mock|adapter|listener|handler|abstract|base|visitor|constant|singleton|immutable|unmodifiable|unimplemented',
);
const isOnItsWayOut = saying('deprecated|abstract\\w*');
/** In words: `NotImplementedError` says less. */
const UNSUPPORTED =
  /unsupported|not[ _]?supported|(?:does not|doesn't|cannot) support|unimplemented|not implemented/i;
const saysUnwritten = saying('not implemented');
const saysCannot = saying('can ?not|cant|do(?:es)?(?: not|nt)');

function refusalOf(site: Site, fn: FunctionNode): 'throws' | 'empty' | undefined {
  const { outline } = site;
  const isSilent = isEmpty(fn.body) && !isHook(fn.name);
  const failure = failureOf(outline, fn);
  if ((!isSilent && !failure) || isExcused(outline, fn)) return undefined;
  const promise = promiseBehind(site, fn);
  if (!promise || isLeftToSubclasses(site, fn)) return undefined;
  if (isSilent) return isOwed(fn, promise) ? 'empty' : undefined;
  // `NotImplementedError` alone marks a method as abstract, unless it replaces one that works.
  const refuses =
    UNSUPPORTED.test(failure) ||
    (saysCannot(failure) ? promise !== 'unseen' || wordsOf(failure).includes(fn.name) : promise === 'works');
  return refuses ? 'throws' : undefined;
}

/** An empty method that stands outside any type and takes nothing is a marker. One that is private is a hook. */
function isOwed(fn: FunctionNode, promise: Promised): boolean {
  const isMarker = !enclosing(fn, 'type') && !parameterNames(fn).length;
  return (promise !== 'unseen' || fn.overrides) && !isMarker && !fn.name.startsWith('_');
}

/** The text of the error, where all that a method does is to throw or return one that declines. */
function failureOf(outline: Outline, fn: FunctionNode): string {
  const only = soleExpression(fn);
  const fails = (node: Node): unknown => languageOf(outline).errors?.failureIn?.(node, outline);
  const said =
    only && (only.kind === 'exit' || [only, ...fn.body.statements].some(fails)) ? textOf(outline, only) : '';
  return UNSUPPORTED.test(said) || saysCannot(said) || saysUnwritten(said) ? said : '';
}

/** What is on its way out has been refused by the interface itself. */
function isExcused(outline: Outline, fn: FunctionNode): boolean {
  const isDeprecated = annotationsOf(outline, fn).some(isOnItsWayOut);
  const isDeclaration = fn.form === 'constructor' || enclosing(fn, 'type')?.form === 'interface';
  const isOptional =
    isSpecialMethod(outline, fn) || spellingsFor(outline).optionalMethod?.test(fn.name) === true;
  return isDeprecated || isDeclaration || isOptional || UNSUPPORTED.test(fn.name);
}

function isLeftToSubclasses({ project }: Site, { owner = '', name }: FunctionNode): boolean {
  return everyFact(project, 'classes').some(
    (child) =>
      child.bases.some((base) => bareName(base) === owner) &&
      project.facts.get(child.path)?.functions.some((fn) => fn.owner === child.name && fn.name === name),
  );
}

function failings(names: number, throwing: number, all: number): string {
  if (!throwing) return 'do nothing';
  return `${names > 1 ? 'fail' : 'fails'} as unsupported${throwing < all ? ' or do nothing' : ''}`;
}
