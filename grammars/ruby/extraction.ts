import type { ExtractionFacet, Slot } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { ancestors, enclosing, findAll } from '../../src/engine/outline/walk';
import { isOneOf } from '../../src/engine/text/collections';
import { snakeCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { objectToReturnFromClosure } from '../shared/closures';
import { namesOf, outersOf, plainExtraction } from '../shared/extraction';
import { doubtsAbout, runsAtOnce } from './extraction-doubts';

const TIED_TO_METHOD = /^(?:yield|super|block_given\?|binding|eval|local_variables)$/;

function isCapture(node: Node): boolean {
  return node.kind === 'name' && /^\$[1-9~&`']/.test(node.text);
}

function obstacle(flow: RunFlow, subject: Subject): Prose | undefined {
  const call = flow.run
    .flatMap((statement) => findAll(statement, 'call'))
    .find(({ name, receiver }) => !receiver && TIED_TO_METHOD.test(name));
  if (call) return `${code(call.name)} belongs to the method that it stands in.`;
  const capture = flow.nodes.find((node) => node.syntax === 'regex' || isCapture(node));
  if (capture?.kind === 'name')
    return `${code(capture.text)} holds what was last matched in this method, which a helper cannot see.`;
  return objectToReturnFromClosure(
    flow,
    subject,
    (_exit, { syntax, parent }) =>
      syntax === 'lambda' || (parent?.kind === 'call' && /^(?:lambda|define_method)$/.test(parent.name)),
  );
}

function withList(name: string, slots: readonly Slot[], words: typeof namesOf): string {
  return slots.length ? `${name}(${words(slots).join(', ')})` : name;
}

/** What keeps the helper out of its class's interface, unless it stands in a section that does. */
function visibilityOf({ outline, file, fn }: Subject): string {
  if (!fn.owner) return '';
  if (fn.syntax === 'singleton_method') return 'private_class_method ';
  const before = outline === file ? outline.text.slice(enclosing(fn, 'type')?.start, fn.start) : '';
  const section = [...before.matchAll(/^[ \t]*(private|protected|public|module_function)$/gm)].at(-1)?.[1];
  return section === 'private' || section === 'module_function' ? '' : 'private ';
}

/** A string that is kept may be changed, and each copy of the literal made a new one. */
function argumentFor(node: Node): { type: undefined } | undefined {
  const isOperand =
    isOneOf(node.parent?.kind, 'call', 'binary', 'index', 'exit') && node.parent?.children[0] !== node;
  const isPlain = node.kind !== 'literal' || node.form === 'number' || (node.form !== 'regex' && isOperand);
  const isInPattern = [...ancestors(node)].some(
    (above) => above.kind === 'case' && !contains(above.body, node),
  );
  return isPlain && !isInPattern ? { type: undefined } : undefined;
}

const plain = plainExtraction(
  {
    functionName: snakeCase,
    runsAtOnce,
    argumentFor,
    obstacle,
    signature: ({ name, parameters, subject }) => [
      `${visibilityOf(subject)}def ${withList(subject.fn.syntax === 'singleton_method' ? `self.${name}` : name, parameters, namesOf)}`,
    ],
    call: ({ name, parameters }) => withList(name, parameters, outersOf),
  },
  (helper) => ({ doubts: doubtsAbout(helper) }),
);

export const rubyExtraction: ExtractionFacet = {
  ...plain,
  write(helper) {
    const { flow, ending, isLast, subject } = helper;
    // A variable needs no declaration, and the last expression of a method or block needs no `return`.
    const writing = plain.write({ ...helper, locals: [], leftBehind: [] });
    const withoutReturn = (line: string): string => line.replace(/^(\t?)return /, '$1');
    const isInBlock = flow.host !== subject.fn && ending === 'returns';
    const nexts = isInBlock ? flow.exits.filter(({ form }) => form === 'continue') : [];
    const leaving = (line: string): string => (isInBlock ? line.replace(/^return\b/, 'next') : line);
    return {
      ...writing,
      closing: writing.closing.map(withoutReturn),
      call: writing.call.map(isLast && ending === 'returns' ? withoutReturn : leaving),
      edits: nexts.map(({ start }) => ({ start, end: start + 'next'.length, text: 'return' })),
    };
  },
};
