import type { Check, ErrorSyntax } from '../../src/engine/language/errors';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { bare, enclosing } from '../../src/engine/outline/walk';
import { END } from '../../src/engine/rewrite/code';
import { conditionalChain, exceptions } from '../shared/errors';

/** `return Promise.reject(e)`, or a call of an executor's `reject`. */
function failureIn(node: Node, outline: Outline): Node | undefined {
  const isReturn = node.kind === 'exit' && node.form === 'return';
  const isTail = node.parent?.kind === 'block' && node.parent.tail === node;
  const call = isReturn ? node.values[0] : (node.kind === 'statement' || isTail) && bare(node);
  if (!call || call.kind !== 'call' || call.name !== 'reject') return undefined;
  const rejects = call.receiver ? textOf(outline, call.receiver) === 'Promise' : isInExecutor(call);
  return rejects ? (call.arguments[0] ?? call) : undefined;
}

function isInExecutor(node: Node): boolean {
  for (let call = enclosing(node, 'call'); call; call = enclosing(call, 'call')) {
    if (call.form === 'new' && call.name === 'Promise') return true;
  }
  return false;
}

/** `.catch(e => …)`, and the second callback of `.then`. */
function checkAt(node: Node): Check | undefined {
  if (node.kind !== 'call' || !node.receiver) return undefined;
  if (node.name !== 'catch' && node.name !== 'then') return undefined;
  const callback = node.arguments[node.name === 'catch' ? 0 : 1];
  if (callback?.kind !== 'function') return undefined;
  return { source: node.receiver, variable: callback.parameters[0]?.names[0]?.text, does: callback.body };
}

function errorsWith(types: { message: string; error: string }): ErrorSyntax {
  const base = exceptions({
    quits: /^(?:process\.(?:exit|abort)|Deno\.exit)$/,
    nothing: 'undefined',
    failureIn,
    checkAt,
    crash: (error) => [`console.error(${error})`, 'process.exit(1)'],
    choose: conditionalChain,
    localHandler: {
      declare({ name, messages, variable, body }) {
        const parameters = messages.map((message) => message + types.message);
        if (variable) parameters.push(variable + types.error);
        return [`const ${name} = (${parameters.join(', ')}) => {`, body, `}${END}`];
      },
    },
  });
  return {
    ...base,
    succeed(fn, outline, value) {
      const givesPromise = !fn.isAsync && /\breturn Promise\.reject\b/.test(textOf(outline, fn.body));
      return givesPromise ? `return Promise.resolve(${value ?? ''})` : base.succeed(fn, outline, value);
    },
  };
}

export const errors = errorsWith({ message: '', error: '' });
export const typedErrors = errorsWith({ message: ': string', error: ': unknown' });
