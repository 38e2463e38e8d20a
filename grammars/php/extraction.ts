import type { ExtractionFacet } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import { findAll } from '../../src/engine/outline/walk';
import { camelCase, snakeCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { draftExtraction, outersOf, when } from '../shared/extraction';
import { objectToMovingHiddenCode } from '../shared/hidden-code';

const SEES_LOCALS = /^(?:compact|extract|get_defined_vars|func_get_args?|func_num_args|eval)$/;

function obstacle(flow: RunFlow, subject: Subject): Prose | undefined {
  const call = flow.nodes.find((node) => node.kind === 'call' && SEES_LOCALS.test(node.name));
  if (call?.kind === 'call')
    return `${code(call.name)} works on the variables of the function that calls it.`;
  return objectToMovingHiddenCode(flow, subject);
}

/** A method that was pasted without its class shows by its modifiers, or by `$this` and `self::`. */
function isMethod({ fn }: Subject): boolean {
  return fn.form === 'function' ? findAll(fn, 'self').length > 0 : fn.form !== 'closure';
}

export const phpExtraction: ExtractionFacet = draftExtraction({
  functionName: (words, subject) =>
    isMethod(subject) || /[a-z][A-Z]/.test(subject.fn.name) ? camelCase(words) : snakeCase(words),
  obstacle,
  signature({ name, parameters, subject }, returned) {
    const { fn, outline } = subject;
    const list = parameters.map(subject.language.printer.parameter).join(', ');
    const result = returned ? returned.type : fn.returnType && 'void';
    const words = [
      ...when(isMethod(subject) && fn.form !== 'function', 'private'),
      ...when(fn.isStatic, 'static'),
      'function',
    ];
    const head = `${words.join(' ')} ${name}(${list})${result ? `: ${result}` : ''}`;
    return outline.lines.opensLine(fn.body.start) ? [head, '{'] : [`${head} {`];
  },
  call({ name, parameters, subject }) {
    const receiver = subject.fn.isStatic ? 'self::' : '$this->';
    return `${isMethod(subject) ? receiver : ''}${name}(${outersOf(parameters).join(', ')})`;
  },
});
