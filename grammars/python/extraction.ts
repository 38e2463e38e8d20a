import type { RunFlow } from '../../src/engine/dataflow/run-flow';
import type { ExtractionFacet, Helper, Slot, Writing } from '../../src/engine/extraction/facet';
import { isReassigned } from '../../src/engine/extraction/variables';
import type { FunctionNode, Node } from '../../src/engine/outline/nodes';
import { remembered } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/scopes';
import { annotationsOf } from '../../src/engine/outline/units';
import { ancestors, enclosing, findAll, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import type { Subject } from '../../src/engine/subject';
import { snakeCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import {
  anyOf,
  namesOf,
  needsClosingReturn,
  outersOf,
  returning,
  when,
  wordsOfCode,
  wrapped,
} from '../shared/extraction';
import { declarerOf, typeText } from '../shared/typing';
import { doubtsAbout } from './extraction-doubts';
import { privatePrefix } from './names';

const WIDTH = 88;
const IMPLICIT_CLASS_METHODS = anyOf('__new__ __init_subclass__ __class_getitem__');
const READS_FRAME = /\b(?:locals|vars|dir)\(\)|(?<![\w.])(?:eval|exec)\(|\b(?:_getframe|currentframe)\b/;

/** An annotation is only a hint, so a helper is exact with or without one. */
function typeOf(variable: Variable, { outline }: Subject): string | undefined {
  const declarer = declarerOf(variable);
  if (declarer?.kind === 'parameter')
    return declarer.isRest || isReassigned(variable) ? undefined : typeText(outline, declarer.type);
  const type = declarer?.kind === 'assignment' ? typeText(outline, declarer.type) : undefined;
  // A local's annotation is never evaluated, while a parameter's is.
  return /^(int|float|str|bool|bytes|list|dict|set|tuple|[[\], ])+$/.test(type ?? '') ? type : undefined;
}

function obstacle(flow: RunFlow, { outline, fn }: Subject): Prose | undefined {
  if (READS_FRAME.test(bareCodeOf(outline, fn.body)))
    return `${code(fn.name)} looks at its own variables by name, so none of them can move.`;
  if (flow.nodes.some((node) => node.kind === 'name' && node.reach === 'outer'))
    return 'A `global` or `nonlocal` statement holds for the whole function, and has to stay in it.';
  const isInNestedClass = contains(fn.body, enclosing(flow.run[0], 'type') ?? fn);
  return isInNestedClass ? 'These statements make up the body of a class.' : undefined;
}

function argumentFor(node: Node): { type: undefined } | undefined {
  const isInPattern = [...ancestors(node)].some(({ syntax }) => syntax === 'case_pattern');
  return isInPattern ? undefined : { type: undefined };
}

interface Home extends Pick<Writing, 'beside' | 'side' | 'gap'> {
  decorator?: string;
  /** The name through which the helper is called. */
  through?: string;
  takesSelf: boolean;
}

function homeOf({ subject: { outline, fn }, flow, receiver }: Helper): Home {
  const owner = fn.owner ? enclosing(fn, 'type') : undefined;
  const self = fn.parameters.find(({ isSelf }) => isSelf)?.names[0]?.text;
  if (owner && self) {
    const isClassMethod =
      IMPLICIT_CLASS_METHODS.test(fn.name) || annotationsOf(outline, fn).includes('@classmethod');
    const takesSelf = receiver !== undefined || wordsOfCode(outline, flow).has('super');
    const bound = isClassMethod ? '@classmethod' : undefined;
    const decorator = takesSelf ? bound : '@staticmethod';
    return {
      beside: lastOfItsName(fn, owner.members),
      side: 'after',
      gap: 1,
      decorator,
      through: self,
      takesSelf,
    };
  }
  // A decorator or a class body may call the function before the code below it has run.
  const beside = classAround(fn) ?? fn;
  const side = beside !== fn || fn.annotations.length ? 'before' : 'after';
  return { beside, side, gap: outline.lines.indentAt(beside.start) ? 1 : 2, takesSelf: false };
}

/** A property's setter stays next to its getter. */
function lastOfItsName(fn: FunctionNode, members: Node[]): Node {
  return members.findLast((member) => member.kind === 'function' && member.name === fn.name) ?? fn;
}

/** The outermost class whose body, and not a function's, holds `fn`. */
function classAround(fn: FunctionNode): Node | undefined {
  let found: Node | undefined;
  for (const above of ancestors(fn)) {
    if (above.kind === 'function') break;
    if (above.kind === 'type') found = above;
  }
  return found;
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
  const declared = typeText(subject.outline, subject.fn.returnType);
  const types = results.map(({ type }) => type);
  if (!declared || types.includes(undefined) || subject.fn.isGenerator) return '';
  if (ending === 'returns') return ` -> ${declared}`;
  return types.length > 1 ? '' : ` -> ${types[0] ?? 'None'}`;
}

function write(helper: Helper): Writing {
  const { subject, flow, name, parameters, results } = helper;
  const { outline, fn } = subject;
  const home = homeOf(helper);
  // In a class, an annotation may name what only the class body can see.
  const isAnnotated = home.side === 'after' && (fn.returnType ?? fn.parameters.some(({ type }) => type));
  const declared = (slot: Slot): string =>
    isAnnotated && slot.type && !fn.typeParameters ? `${slot.name}: ${slot.type}` : slot.name;
  const self = home.through
    ? when(home.takesSelf, home.through)
    : namesOf(helper.receiver ? [helper.receiver] : []);
  const head = `${helper.isAsync ? 'async ' : ''}def ${name}`;
  const tail = `${isAnnotated && !fn.typeParameters ? resultAnnotation(helper) : ''}:`;
  const skip = ['return', ...when(results.length, namesOf(results).join(', '))].join(' ');

  const callee = `${helper.isAsync ? 'await ' : ''}${home.through ? `${home.through}.` : ''}${name}`;
  const assigned = results.length ? `${outersOf(results).join(', ')} = ${callee}` : callee;
  const [first = '', ...after] = helper.ending === 'returns' ? returning(helper, callee) : [assigned];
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
    call: [
      ...wrapped(first, [...(home.through ? [] : self), ...outersOf(parameters)], '', room(flow.start)),
      ...after,
    ],
    doubts: doubtsAbout(helper, home.through, home.decorator === '@classmethod' || !home.takesSelf),
  };
}

export const pythonExtraction: ExtractionFacet = {
  functionName: (words, subject) => privatePrefix(subject) + snakeCase(words),
  variableName: snakeCase,
  reserved: anyOf(`
    False None True and as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield __\\w*__ _ abs all any
    bool dict filter float format id input int iter len list map max min next object open print range set
    sorted str sum super tuple type zip _make _replace _asdict _fields`),
  mostResults: 3,
  passesErrorsOn:
    /^(?:async )?with (?:(?:[\w.]*\bopen\(.*\)|[\w.]*(?:lock|mutex))(?: as \w+)?(?:, )?)+:\s*$/i,
  typeOf,
  argumentFor,
  obstacle,
  write,
};
