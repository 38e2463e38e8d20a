import type { Node } from '../../src/engine/outline/nodes';
import { assemble, build } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import { field, nodesOf, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import { importOf, soleBinding } from '../shared/declarations';
import * as expression from '../shared/expressions';
import { each, mark } from '../shared/expressions';
import { exitOf, ofKind } from '../shared/statements';
import { placeOf } from '../shared/values';
import { controlRules } from './control';
import { declarationRules, decorated } from './declarations';
import { missingEnds } from './endings';
import { assigned, capturesIn, identifier, isTarget, nameAt, noteAssignment, used } from './locals';
import { disguise, prepare } from './stand-ins';

/** `raise Missing, "why"` builds its error as `Missing.new("why")` does. */
function raised(syntax: Syntax, args: Node[]): Node {
  const [callee, ...rest] = args;
  const path = callee?.kind === 'member' ? callee.name : '';
  const name = callee?.kind === 'name' ? callee.text : path;
  if (!callee || !/^\p{Lu}/u.test(name)) return exitOf(syntax, 'throw', args);
  const place = placeOf('raised', callee, args.at(-1) ?? callee);
  const error = assemble(place, { kind: 'call', form: 'new', name, callee, arguments: rest }, args);
  return exitOf(syntax, 'throw', [error]);
}

function required(syntax: Syntax, name: string, written: string): Node | undefined {
  const path = /^["']([^#]*)["']$/.exec(written)?.[1];
  if (path === undefined) return undefined;
  const source = name === 'require_relative' && !path.startsWith('.') ? `./${path}` : path;
  return importOf(syntax, [{ name: '*', source }]);
}

/** The calls without a receiver that the language's users think of as keywords. */
function keywordLike(syntax: Syntax, name: string, args: Node[], text: string): Node | undefined {
  const [first] = args;
  if (name === 'raise' || (name === 'fail' && first)) return raised(syntax, args);
  if (name === 'require' || name === 'require_relative') return required(syntax, name, sliceOf(first, text));
  const isDefinition = first?.kind === 'function' && first.form !== 'closure' && args.length === 1;
  return isDefinition ? decorated(syntax, name, first) : undefined;
}

const call: Rule = (syntax, text) => {
  const method = field(syntax, 'method');
  const name = sliceOf(method, text) || 'call';
  const receiver = part(syntax, 'receiver');
  const args = nodesOf(syntax.children.filter((inner) => inner !== method && inner.field !== 'receiver'));
  if (!receiver) {
    const plain = { kind: 'call', form: 'call', name, arguments: args } as const;
    return keywordLike(syntax, name, args, text) ?? assemble(syntax, plain, args);
  }
  if (isTarget(syntax)) return assemble(syntax, { kind: 'member', object: receiver, name }, [receiver]);
  const type = name === 'new' ? /\p{Lu}\w*$/u.exec(sliceOf(receiver, text))?.[0] : undefined;
  if (type) {
    const roles = { name: type, callee: receiver, arguments: args };
    return assemble(syntax, { kind: 'call', form: 'new', ...roles }, [receiver, ...args]);
  }
  const path = placeOf('member', receiver, method ?? receiver);
  const callee = assemble(path, { kind: 'member', object: receiver, name }, [receiver]);
  const roles = { name, receiver, callee, arguments: args };
  return assemble(syntax, { kind: 'call', form: 'call', ...roles }, [callee, ...args]);
};

const word: Rule = (syntax, text) => {
  const node = identifier(syntax, text);
  return node?.kind === 'call' && node.name === 'raise' ? raised(syntax, []) : node;
};

/** `@total` is a member of `self`, for which its sign stands. */
const instanceVariable: Rule = (syntax, text) => {
  const name = sliceOf(syntax, text).replace(/^@+/, '');
  const object = assemble({ ...syntax, end: syntax.end - name.length }, { kind: 'self' }, []);
  return assemble(syntax, { kind: 'member', object, name }, [object]);
};

const assignment: Rule = (syntax, text) => {
  const targets = nodesOf([field(syntax, 'left')]);
  const values = nodesOf([field(syntax, 'right')]);
  const operator = sliceOf(field(syntax, 'operator'), text) || '=';
  const [target] = targets;
  if (target?.syntax === 'constant' && targets.length === 1 && operator === '=') {
    const names = mark(ofKind(targets, 'name'), 'declare', 'block');
    return soleBinding(syntax, target, { names, values, mutable: false });
  }
  for (const name of ofKind(targets, 'name')) name.access = operator === '=' ? 'write' : 'update';
  return build(syntax, { kind: 'assignment', operator, targets, values });
};

const binary: Rule = (syntax, text) => {
  const left = field(syntax, 'left');
  if (left?.type === 'regex' && field(syntax, 'operator')?.type === '=~')
    for (const capture of capturesIn(sliceOf(left, text))) noteAssignment(syntax, capture);
  return expression.binary(syntax, text);
};

/** A key without a value stands for the variable of that name: `{ id: }`, `in { id: }`. */
function shorthand(variable: (key: Syntax, text: string) => Node): Rule {
  return (syntax, text) => {
    const key = field(syntax, 'key');
    if (key?.type === 'hash_key_symbol' && !field(syntax, 'value')) key.node = variable(key, text);
    return undefined;
  };
}

const patternTest: Rule = (syntax) => {
  const [value, pattern] = [part(syntax, 'value'), field(syntax, 'pattern')];
  if (!value || !pattern) return undefined;
  const names = expression.namesIn(pattern).filter(({ access }) => access !== 'read');
  return build(syntax, { kind: 'patternTest', names, pattern: spanOf(pattern), value });
};

const STRINGS = ['string', 'subshell', 'heredoc_body', 'delimited_symbol', 'bare_string', 'bare_symbol'];

export const rubyGrammar: Grammar = {
  rules: {
    ...declarationRules,
    ...controlRules,

    identifier: word,
    ...each(['constant', 'global_variable'], (syntax, text) => nameAt(syntax, text)),
    ...each(['instance_variable', 'class_variable'], instanceVariable),
    self: expression.self,
    super: (syntax) => build(syntax, { kind: 'call', form: 'call', name: 'super', arguments: [] }),
    // It calls the method's block, and suspends nothing.
    yield: (syntax) => build(syntax, { kind: 'call', form: 'call', name: 'yield', arguments: parts(syntax) }),
    ...each([...STRINGS, 'heredoc_beginning', 'simple_symbol'], expression.literal('string')),
    regex: expression.literal('regex'),
    character: expression.literal('character'),
    ...each(['integer', 'float', 'rational', 'complex'], expression.literal('number')),
    ...each(['true', 'false'], expression.literal('boolean')),
    nil: expression.literal('null'),
    ...each(['array', 'string_array', 'symbol_array'], expression.collection('list')),
    hash: expression.collection('record'),
    pair: shorthand(used),
    keyword_pattern: shorthand(assigned),
    parenthesized_statements: expression.group,
    binary,
    unary: expression.prefix,
    conditional: expression.ternary,
    test_pattern: patternTest,
    scope_resolution: (syntax, text) => {
      const object = part(syntax, 'scope');
      const name = sliceOf(field(syntax, 'name'), text);
      return object
        ? assemble(syntax, { kind: 'member', object, name }, [object])
        : nameAt(syntax, text, { text: name });
    },
    element_reference: expression.index,
    call,
    ...each(['assignment', 'operator_assignment'], assignment),
  },
  transparent: [
    'then',
    'do',
    'in',
    'body_statement',
    'block_body',
    'empty_statement',
    'argument_list',
    'method_parameters',
    'block_parameters',
    'lambda_parameters',
    'superclass',
    'exceptions',
    'exception_variable',
    'pattern',
    'if_guard',
    'unless_guard',
    'left_assignment_list',
    'right_assignment_list',
    'interpolation',
    'string_content',
    'escape_sequence',
    'heredoc_content',
    'heredoc_end',
  ],
  comments: ['comment', 'uninterpreted'],
  strings: [...STRINGS, 'regex'],
  standIns: { header: 'if _', statement: 'nil' },
  missingClosers: missingEnds,
  frames: [],
  disguise,
  prepare,
};
