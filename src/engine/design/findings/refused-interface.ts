import { statementsOf } from '../../dataflow/sections';
import type { Exit, FunctionNode } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { annotationsOf } from '../../outline/units';
import { bare, enclosing } from '../../outline/walk';
import { code } from '../../text/prose';
import { lineOf, named, type FindingRule } from '../rule';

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
  inFunction({ outline, fn }) {
    if (!fn.owner || MEANT_TO_REFUSE.test(fn.owner) || !refusalOf(outline, fn)) return [];
    const refusing = outline.units.filter(
      (other) => other.owner === fn.owner && other.parent === fn.parent && refusalOf(outline, other),
    );
    const throwing = refusing.filter((other) => refusalOf(outline, other) === 'throws').length;
    const names = new Set(refusing.map(({ name }) => name));
    // One empty hook is ordinary.
    if (!throwing && names.size < 3) return [];
    if (throwing === 1 && OPTIONAL.test(fn.name)) return [];
    const bases = named(enclosing(fn, 'type')?.bases ?? [], 2) || 'its interface';
    const text = `${code(fn.owner)} takes on ${bases}, but ${named(names)} ${failings(names.size, throwing, refusing.length)}.`;
    return [
      {
        about: `${outline.path}:${fn.owner}`,
        isShared: true,
        text,
        lines: [lineOf(outline, fn.nameStart)],
        size: names.size,
      },
    ];
  },
};

/** Iterators and streams are allowed to leave these out. */
const OPTIONAL = /^(?:remove|mark|reset)$/;
const MEANT_TO_REFUSE =
  /^No[A-Z]|Null|No[Oo]?p|Empty|Dummy|Stub|Fake|Mock|Adapter|Listener|Handler|Abstract|Base|Visitor|Immutable|Unmodifiable/;
const UNSUPPORTED = /unsupported|not[ _]?supported|(?:does not|doesn't|cannot) support|unimplemented/i;

const NOT_IMPLEMENTED = /not[ _]?implemented/i;
/** What editors write when they fill in an interface. */
const LEFT_AS_STUB = /Method not implemented/;

/** It is in a subclass that does not mark its overrides. */
function mayOverride(fn: FunctionNode): boolean {
  const { bases = [], members = [] } = enclosing(fn, 'type') ?? {};
  return bases.length > 0 && !members.some((member) => member.kind === 'function' && member.overrides);
}

function throwsUnsupported(outline: Outline, fn: FunctionNode, exit: Exit): boolean {
  // "Not implemented" in a base class only marks a method as abstract. A Go method names no interface.
  const isPromised = fn.overrides || mayOverride(fn) || exit.form === 'panic';
  const said = textOf(outline, exit);
  const refuses =
    UNSUPPORTED.test(said) ||
    LEFT_AS_STUB.test(said) ||
    (NOT_IMPLEMENTED.test(said) && replacesWork(outline, fn));
  return exit.form !== 'return' && isPromised && refuses;
}

/** A base class in the same file has a method of this name that works. */
function replacesWork(outline: Outline, fn: FunctionNode): boolean {
  const bases = enclosing(fn, 'type')?.bases ?? [];
  return outline.units.some(
    (other) =>
      other.name === fn.name &&
      bases.includes(other.owner ?? '') &&
      !NOT_IMPLEMENTED.test(textOf(outline, other.body)),
  );
}

function isSilentlyEmpty(outline: Outline, fn: FunctionNode): boolean {
  const comments = [...commentsIn(outline, fn), ...commentsAbove(outline, fn.extent)];
  return fn.overrides && !fn.docstring && !comments.length && enclosing(fn, 'type')?.form !== 'interface';
}

function refusalOf(outline: Outline, fn: FunctionNode): 'throws' | 'empty' | undefined {
  const [only, ...more] = statementsOf(fn.body).map(bare);
  // What is on its way out has been refused by the interface itself.
  const isDeprecated = annotationsOf(outline, fn).some((text) => /deprecat/i.test(text));
  if (more.length || fn.form === 'constructor' || isDeprecated || UNSUPPORTED.test(fn.name)) return undefined;
  if (!only) return isSilentlyEmpty(outline, fn) ? 'empty' : undefined;
  return only.kind === 'exit' && throwsUnsupported(outline, fn, only) ? 'throws' : undefined;
}

function failings(names: number, throwing: number, all: number): string {
  if (!throwing) return 'do nothing';
  return `${names > 1 ? 'fail' : 'fails'} as unsupported${throwing < all ? ' or do nothing' : ''}`;
}
