import type { ExtractionFacet } from '../../src/engine/language/extraction';
import type { Exit } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { enclosing } from '../../src/engine/outline/walk';
import { objectToReturnFromClosure } from '../shared/closures';
import { plainExtraction, when } from '../shared/extraction';
import { doubtsAbout } from './extraction-doubts';
import { returnFrom } from './flow';

const UNKNOWN = 'Any';

const keywordOf = (exit: Exit, outline: Outline): string => /^[\w@]+/.exec(textOf(outline, exit))?.[0] ?? '';

const plain = plainExtraction(
  {
    obstacle: (flow, subject) =>
      objectToReturnFromClosure(
        flow,
        subject,
        (exit, closure) =>
          closure.syntax !== 'lambda_literal' ||
          keywordOf(exit, subject.outline) === returnFrom(closure, subject.outline),
      ),
    signature({ name, parameters, subject: { fn, language } }, returned) {
      const isLocal = enclosing(fn, 'function')?.parent !== undefined && fn.form === 'function';
      const words = [...when(!isLocal, 'private'), ...when(fn.isAsync, 'suspend'), 'fun'];
      const list = parameters.map(language.printer.parameter).join(', ');
      return [`${words.join(' ')} ${name}(${list})${returned ? `: ${returned.type ?? UNKNOWN}` : ''} {`];
    },
    booleanType: 'Boolean',
    infersTypes: true,
  },
  (helper) => ({ doubts: doubtsAbout(helper) }),
);

export const kotlinExtraction: ExtractionFacet = {
  ...plain,
  write(helper) {
    const writing = plain.write(helper);
    const { flow, ending, isLast, subject } = helper;
    if (ending !== 'returns' || flow.host.syntax !== 'lambda_literal') return writing;
    // A plain `return` would leave the function around the lambda, and in the helper the label means nothing.
    const leave = returnFrom(flow.host, subject.outline);
    const unlabelled = flow.exits.map(({ start }) => ({ start, end: start + leave.length, text: 'return' }));
    return {
      ...writing,
      call: writing.call.map((line) =>
        isLast ? line.replace(/^return /, '') : line.replace(/^return\b/, leave),
      ),
      edits: [...(writing.edits ?? []), ...unlabelled],
    };
  },
};
