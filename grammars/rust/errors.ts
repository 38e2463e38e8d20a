import type { Check, ErrorSyntax } from '../../src/engine/language/errors';
import type { Arm, Binding, Block, Call, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { bare, enclosing } from '../../src/engine/outline/walk';
import type { Span } from '../../src/engine/text/span';

const OR_FAIL = /^ok_or(?:_else)?$/;

function failureIn(node: Node): Node | undefined {
  const isReturn = node.kind === 'exit' && node.form === 'return';
  const isTail = node.parent?.kind === 'block' && node.parent.tail === node;
  const call = isReturn ? node.values[0] : (isTail || node.kind === 'statement') && bare(node);
  if (!call || call.kind !== 'call') return undefined;
  if (call.form === 'macro') return call.name === 'bail' ? call : undefined;
  return call.name === 'Err' && !call.receiver ? call.arguments[0] : undefined;
}

/** An `Err(…)` pattern. What it holds is a name for the error, or the errors that it singles out. */
function matched(
  pattern: Span | undefined,
  source: Node | undefined,
  does: Block,
  outline: Outline,
): Check | undefined {
  const inner = pattern && /^Err\((.*)\)$/s.exec(textOf(outline, pattern))?.[1];
  if (inner === undefined) return undefined;
  const variable = /^(?:[\w:]+\()?(?:ref )?(?:mut )?([a-z_]\w*)\)?$/.exec(inner)?.[1];
  const type = /^(?:\w+::)*[A-Z][\w:]*/.exec(inner)?.[0];
  return { source, does, variable: variable === '_' ? undefined : variable, types: type ? [type] : [] };
}

function methodCheck({ name, receiver: source, arguments: [argument], parent }: Call): Check | undefined {
  if (!source) return undefined;
  if (name === 'unwrap' || name === 'expect') {
    // Parsers have an `expect` of their own, which returns a result.
    const isOwn = parent?.kind === 'propagate' || source.kind === 'self';
    return isOwn ? undefined : { source, does: 'crash' };
  }
  if (name === 'ok' && parent?.kind === 'statement') return { source, does: 'ignore' };
  if (name === 'unwrap_or_else' && argument?.kind === 'function' && argument.parameters.length)
    return { source, variable: argument.parameters[0]?.names[0]?.text, does: argument.body };
  const givesDefault = name === 'unwrap_or' || name === 'unwrap_or_default';
  return givesDefault ? { source, does: 'default', fallback: argument, onlyIfFallible: true } : undefined;
}

function armCheck({ condition, body }: Arm, outline: Outline): Check | undefined {
  if (condition.kind === 'patternTest') return matched(condition.pattern, condition.value, body, outline);
  return condition.kind === 'call' && condition.name === 'is_err'
    ? { source: condition.receiver, does: body }
    : undefined;
}

function bindingCheck({ target, values: [source], otherwise }: Binding, outline: Outline): Check | undefined {
  const pattern = textOf(outline, target);
  if (otherwise && pattern.startsWith('Ok(')) return { source, does: otherwise.body };
  return pattern === '_' ? { source, does: 'ignore', onlyIfFallible: true } : undefined;
}

function checkAt(node: Node, outline: Outline): Check | undefined {
  if (node.kind === 'call') return methodCheck(node);
  if (node.kind === 'arm') return armCheck(node, outline);
  if (node.kind === 'binding') return bindingCheck(node, outline);
  if (node.kind === 'case')
    return matched(node.labels[0], enclosing(node, 'switch')?.subject, node.body, outline);
  if (node.kind !== 'propagate' || (node.operand.kind === 'call' && OR_FAIL.test(node.operand.name)))
    return undefined;
  const result = enclosing(node, 'function')?.returnType;
  return result && textOf(outline, result).startsWith('Option<')
    ? undefined
    : { source: node.operand, does: 'pass' };
}

export const errors: ErrorSyntax = {
  quits: /^(?:std::)?process::(?:exit|abort)$/,
  catchAll: /^_$/,
  optional: {
    orFail: OR_FAIL,
    how: 'return',
    orLeave: (value, leave, binding) => [
      binding
        ? `let Some(${binding.head.replace(/^let /, '')}) = ${value} else { ${leave} };`
        : `if ${value}.is_none() { ${leave} }`,
    ],
  },
  failureIn,
  checkAt,
  succeed({ returnType }, outline, value) {
    const type = returnType ? textOf(outline, returnType) : '';
    if (!type) return 'return';
    const result = value ?? (/Result(?:<\(\)|$)/.test(type) ? '()' : 'Default::default()');
    return type.includes('Result') ? `return Ok(${result})` : `return ${result}`;
  },
  crash: (error) => [`eprintln!("{}", ${error})`, 'std::process::exit(1)'],
  // A macro, because a format string must be a literal and each error may have a type of its own.
  localHandler: {
    declare({ name, messages, variable, body }) {
      const parameters = [
        ...messages.map((message) => `$${message}:literal`),
        variable ? `$${variable}:ident` : [],
      ];
      return [`macro_rules! ${name} { (${parameters.flat().join(', ')}) => {{`, body, '}}}'];
    },
    parameter: (name) => `$${name}`,
    callee: (name) => `${name}!`,
    isMacro: true,
  },
};
