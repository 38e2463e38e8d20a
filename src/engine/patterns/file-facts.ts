// Gathers what other files need to know of a file.
import { languageOf, spellingsFor } from '../language/language';
import type { FunctionNode } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { keyOf } from '../outline/units';
import { isSelf, walk } from '../outline/walk';
import { OTHER, SELF, type CallFacts, type FileFacts, type FunctionFacts } from '../project/facts';
import { callsIn, type LocalCall } from '../semantics/calls';
import { designFactsOf } from './design-facts';
import { enumsIn } from './enums';

export function factsOf(outline: Outline, foreignVariants: Iterable<string>): FileFacts {
  const imports = outline.contents.imports.flatMap(({ imported }) => imported);
  return {
    functions: [...callsIn(outline)].map(([fn, calls]) => functionFacts(outline, fn, calls)),
    imports,
    hasFixedFolder: imports.some(({ source }) => spellingsFor(outline).folderFramework?.test(source)),
    names: topLevelNames(outline),
    types: outline.contents.types.map(({ name, bases, contracts }) => ({ name, bases, contracts })),
    isScript: languageOf(outline).names.isScript?.(outline) ?? false,
    enums: enumsIn(outline),
    foreignVariants: [...foreignVariants],
    folderIsPackage: outline.language.scoping.folderIsPackage,
    design: designFactsOf(outline),
  };
}

function functionFacts(outline: Outline, fn: FunctionNode, calls: LocalCall[]): FunctionFacts {
  return {
    key: keyOf(outline, fn),
    name: fn.name,
    owner: fn.owner,
    line: outline.lines.lineAt(fn.nameStart),
    calls: calls
      .filter(({ call }) => call.name && call.form !== 'macro')
      .map((local) => callFacts(outline, local)),
  };
}

function callFacts(outline: Outline, { call, target }: LocalCall): CallFacts {
  const { receiver } = call;
  let via: string | undefined;
  if (receiver) via = receiver.kind === 'name' ? textOf(outline, receiver) : OTHER;
  if (receiver && isSelf(receiver)) via = SELF;
  return { name: call.name, via, at: call.start, target: target && keyOf(outline, target) };
}

function topLevelNames(outline: Outline): string[] {
  const names = new Set<string>();
  walk(outline.root.body, (node) => {
    if (node.kind === 'name' && node.reach) names.add(node.text);
    if (node.kind === 'type' || (node.kind === 'function' && !node.owner)) names.add(node.name);
    return node.kind !== 'function' && node.kind !== 'type';
  });
  return [...names];
}
