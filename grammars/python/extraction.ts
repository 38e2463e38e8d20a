import type { ExtractionFacet, Helper, Slot, Writing } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { FunctionNode, Name, Node, Region } from '../../src/engine/outline/nodes';
import { remembered, type Outline } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors, enclosing, findAll, walk } from '../../src/engine/outline/walk';
import { declarerOf, typeText } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { isReassigned } from '../../src/engine/semantics/variables';
import { anyOf, snakeCase, wordsOf } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import {
  answerToGoOn,
  asking,
  namesOf,
  needsClosingReturn,
  outersOf,
  returning,
  when,
  wrapped,
} from '../shared/extraction';
import { doubtsAbout } from './extraction-doubts';
import { homeOf, isPastedMethod, privatePrefix } from './home';
import { frameReaderAround } from './reflection';

const WIDTH = 88;
const BUILT_IN_TYPE = anyOf('int float str bool bytes list dict set tuple');

/** Names that a class body or the file gives a meaning, which an annotation may not have had where it stood. */
const namesRebound = remembered((file: Outline): Set<string> => {
  const scopes = scopesOf(file);
  const isRebound = (name: Name): boolean =>
    name.reach !== undefined &&
    (BUILT_IN_TYPE.test(name.text) || scopes.variableOf(name)?.scope.kind === 'type');
  return new Set(findAll(file.root, 'name', walk).flatMap((name) => (isRebound(name) ? name.text : [])));
});

/** A helper's annotation is evaluated anew, where the helper stands. */
function repeatable(annotation: Node | undefined, { outline, file, fn }: Subject): string | undefined {
  const type = typeText(outline, annotation);
  const isRebound = (word: string): boolean => word === fn.name || namesRebound(file).has(word);
  return type?.includes('(') || type?.split(/[^\p{L}\w]+/u).some(isRebound) ? undefined : type;
}

/** An annotation is only a hint, so a helper is exact with or without one. */
function typeOf(variable: Variable, subject: Subject): string | undefined {
  const declarer = declarerOf(variable);
  if (declarer?.kind === 'parameter')
    return declarer.isRest || isReassigned(variable) ? undefined : repeatable(declarer.type, subject);
  const type = declarer?.kind === 'assignment' ? repeatable(declarer.type, subject) : undefined;
  // A local's annotation is never evaluated, while a parameter's is.
  const isBuiltIn = type?.split(/[[\], ]+/).every((word) => !word || BUILT_IN_TYPE.test(word));
  return isBuiltIn && !isPastedMethod(subject, subject.fn) ? type : undefined;
}

/** Only files and locks are known to let every error through, and only where the file makes none of its own. */
function passesErrorsOn(region: Region, outline: Outline): boolean {
  const items = region.children
    .filter(({ syntax }) => syntax === 'with_clause')
    .flatMap(({ children }) => children);
  const isKnown = (item: Node): boolean => {
    const [value] = item.children;
    const manager = value?.syntax === 'as_pattern' ? value.children[0] : value;
    if (manager?.kind === 'call') {
      const isOwn = ({ name, owner }: FunctionNode): boolean =>
        name === 'open' && !owner === !manager.receiver;
      return manager.name === 'open' && !outline.units.some(isOwn);
    }
    const name = manager?.kind === 'member' ? manager.name : manager?.kind === 'name' ? manager.text : '';
    return /^(?:r?lock|mutex)$/.test(wordsOf(name).at(-1) ?? '');
  };
  return items.length > 0 && items.every(isKnown);
}

function obstacle(flow: RunFlow, { fn }: Subject): Prose | undefined {
  const reader = frameReaderAround(fn);
  if (reader) return `${code(reader.name)} looks at its own variables by name, so none can move or be added.`;
  if (flow.nodes.some((node) => node.kind === 'name' && node.reach === 'outer'))
    return 'A `global` or `nonlocal` statement holds for the whole function, and has to stay in it.';
  const isInNestedClass = contains(fn.body, enclosing(flow.run[0], 'type') ?? fn);
  return isInNestedClass ? 'These statements make up the body of a class.' : undefined;
}

function argumentFor(node: Node): { type: undefined } | undefined {
  const isInPattern = [...ancestors(node)].some(({ syntax }) => syntax === 'case_pattern');
  return isInPattern ? undefined : { type: undefined };
}

const outerNamesOf = remembered((fn: FunctionNode) =>
  findAll(fn.body, 'name').filter(({ reach }) => reach === 'outer'),
);

/** The function's `global` and `nonlocal` statements, as far as the run needs them. */
function outerDeclarations({ subject, flow }: Helper): string[] {
  const mentioned = new Set(
    flow.run.flatMap((statement) => findAll(statement, 'name', walk)).map(({ text }) => text),
  );
  return ['global', 'nonlocal'].flatMap((keyword) => {
    const names = outerNamesOf(subject.fn).filter(
      ({ text, parent }) => mentioned.has(text) && parent?.syntax === `${keyword}_statement`,
    );
    return when(names.length, `\t${keyword} ${names.map(({ text }) => text).join(', ')}`);
  });
}

function resultAnnotation({ subject, results, ending }: Helper): string {
  const declared = repeatable(subject.fn.returnType, subject);
  const types = results.map(({ type }) => type);
  if (!declared || types.includes(undefined) || subject.fn.isGenerator) return '';
  if (ending === 'returns') return ` -> ${declared}`;
  if (ending === 'answers') return namesRebound(subject.file).has('bool') ? '' : ' -> bool';
  return types.length > 1 ? '' : ` -> ${types[0] ?? 'None'}`;
}

function write(helper: Helper): Writing {
  const { subject, flow, name, results } = helper;
  const { outline, fn } = subject;
  const home = homeOf(helper);
  // In a pasted method, `self` is read as a plain parameter.
  const parameters = helper.parameters.filter(({ outer }) => outer !== home.through);
  // In a class, an annotation may name what only the class body can see.
  const isAnnotated = home.side === 'after' && (fn.returnType ?? fn.parameters.some(({ type }) => type));
  const declared = (slot: Slot): string =>
    isAnnotated && slot.type && !fn.typeParameters ? `${slot.name}: ${slot.type}` : slot.name;
  const self = home.through
    ? when(home.takesSelf, home.through)
    : namesOf(helper.receiver ? [helper.receiver] : []);
  const head = `${helper.isAsync ? 'async ' : ''}def ${name}`;
  const tail = `${isAnnotated && !fn.typeParameters ? resultAnnotation(helper) : ''}:`;
  const skip = `return ${answerToGoOn(helper) ?? namesOf(results).join(', ')}`.trim();

  const callee = `${helper.isAsync ? 'await ' : ''}${home.through ? `${home.through}.` : ''}${name}`;
  const assigned = results.length ? `${outersOf(results).join(', ')} = ${callee}` : callee;
  const [first = '', ...after] = helper.ending === 'returns' ? returning(helper, callee) : [assigned];
  const passed = [...(home.through ? [] : self), ...outersOf(parameters)];
  const room = (start: number): number => WIDTH - outline.lines.indentAt(start).length;
  return {
    ...home,
    opening: [
      ...(home.decorator ? [home.decorator] : []),
      ...wrapped(head, [...self, ...parameters.map(declared)], tail, room(home.beside.start)),
      ...outerDeclarations(helper),
    ],
    closing: when(needsClosingReturn(helper), `\t${skip}`),
    skip,
    call: helper.question
      ? asking(helper, `${callee}(${passed.join(', ')})`)
      : [...wrapped(first, passed, '', room(flow.start)), ...after],
    doubts: [...home.doubts, ...doubtsAbout(helper)],
  };
}

export const pythonExtraction: ExtractionFacet = {
  functionName: (words, subject) => privatePrefix(subject) + snakeCase(words),
  mostResults: 3,
  takesScripts: true,
  passesErrorsOn,
  typeOf,
  argumentFor,
  pathArgumentFor: argumentFor,
  obstacle,
  write,
};
