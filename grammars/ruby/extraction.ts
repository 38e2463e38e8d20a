import type { ExtractionFacet, Slot } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { findAll } from '../../src/engine/outline/walk';
import { snakeCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { objectToReturnFromClosure } from '../shared/closures';
import { draftExtraction, namesOf, outersOf } from '../shared/extraction';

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

const plain = draftExtraction({
  functionName: snakeCase,
  obstacle,
  signature: ({ name, parameters, subject: { fn } }) => [
    `def ${withList(fn.syntax === 'singleton_method' ? `self.${name}` : name, parameters, namesOf)}`,
  ],
  call: ({ name, parameters }) => withList(name, parameters, outersOf),
});

export const rubyExtraction: ExtractionFacet = {
  ...plain,
  write(helper) {
    // A variable needs no declaration, and the last expression of a method or block needs no `return`.
    const writing = plain.write({ ...helper, locals: [], leftBehind: [] });
    const withoutReturn = (line: string): string => line.replace(/^(\t?)return /, '$1');
    return {
      ...writing,
      closing: writing.closing.map(withoutReturn),
      call: helper.isLast ? writing.call.map(withoutReturn) : writing.call,
      doubts: ['Check that no subclass or module has a method of this name, and make the helper private.'],
    };
  },
};
