// Where PHP ties code to its function: references, variables reached by name, and what counts frames.
import type { Helper, Writing } from '../../src/engine/language/extraction';
import type { Call, FunctionNode, Name, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { ancestors, enclosing, findAll, nodeAt, someNode, walk } from '../../src/engine/outline/walk';
import { functionsNamed } from '../../src/engine/semantics/calls';
import { anyOf } from '../../src/engine/text/names';
import { code, listOf } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { when, wordsOfCode } from '../shared/extraction';

export const SEES_LOCALS = /^(?:compact|extract|get_defined_vars|func_get_args?|func_num_args|eval)$/i;
const KEEPS_REFERENCE = /^bind_?(?:param|result|column)$|_bind_/i;
const TAKES_REFERENCE =
  anyOf(`end prev next reset nat(case)?sort array_(walk_recursive|multisort) preg_(replace|filter)\\w*
  str_i?replace parse_str [sf]scanf settype similar_text`);
const TAKES_VALUES =
  anyOf(`(array|str|mb|is|json|ctype|date|html|file)_?\\w* count sizeof isset empty in_array [lr]?trim
  implode explode join substr\\w* [uc]cfirst ucwords round floor ceil abs min max pow sqrt intdiv (int|float)val
  number_format [sv]?printf print_r var_dump range md5 preg_match(_all)? u?[ak]?r?sort shuffle`);
const OF_ITS_FRAME = /^(?:__(?:FUNCTION|METHOD|LINE)__|debug_(?:print_)?backtrace)$/i;

export const globalsOf = remembered((fn: FunctionNode): Name[] =>
  findAll(fn.body, 'name').filter(({ parent }) => parent?.syntax === 'global_declaration'),
);

export function checksOn(helper: Helper): Pick<Writing, 'doubts' | 'assumes'> {
  const { subject, flow } = helper;
  const { outline, file, fn } = subject;
  const names = flow.run.flatMap((statement) => findAll(statement, 'name', walk));
  const lent = names.filter((name) => isSeenAgain(name, helper));
  const calls = lent.flatMap((name) => callTaking(name) ?? []);
  const unseen = calls.filter(
    (call) => !functionsNamed(file, call.name).length && (call.receiver || !TAKES_VALUES.test(call.name)),
  );
  const takesReference = (call: Call): boolean =>
    (!call.receiver && TAKES_REFERENCE.test(call.name) && !isPlainReplacing(call)) ||
    functionsNamed(file, call.form === 'new' ? '__construct' : call.name).some(({ parameters }) =>
      parameters.some((one) => textOf(file, one).includes('&')),
    );
  const isPassedAlong = (global: Name): boolean =>
    global.parent?.parent === fn.body && global.end <= flow.start && flow.host === fn;
  const unseenNames = [...new Set(unseen.map(({ name }) => code(name)))];
  return {
    assumes: when(unseen.length, `no argument of ${listOf(unseenNames, 'or')} is taken by reference`),
    doubts: [
      ...when(
        hasReferences(helper) || calls.some(takesReference) || lent.some(isChangedUnseen),
        'A variable is shared or changed by reference here: pass it by reference, or return it.',
      ),
      ...when(
        globalsOf(fn).some(
          (global) => !isPassedAlong(global) && names.some(({ text }) => text === global.text),
        ) || someNode(fn.body, ({ syntax }) => syntax === 'function_static_declaration', walk),
        'A `static` or `global` variable belongs to its function: check that both see the same one.',
      ),
      ...when(
        someNode(fn.body, reachesByName, walk),
        'The function reaches its variables by name: check that those it needs are still there.',
      ),
      ...when(
        [...wordsOfCode(outline, flow)].some((word) => OF_ITS_FRAME.test(word)),
        'The code asks which function it is in, and would now be told of the helper.',
      ),
      ...when(
        functionsNamed(file, '__destruct').length,
        'An object may be destroyed sooner, when the helper returns.',
      ),
      ...when(
        flow.nodes.some((node) => jumpsByLevel(node, helper)),
        'Check where each `break` and `continue` leads.',
      ),
      ...when(
        flow.host.isGenerator && helper.ending === 'returns',
        'Write the type that the helper returns.',
      ),
      ...when(
        !/^(?:function_definition|method_declaration)$/.test(fn.syntax),
        'Put the helper where its caller can reach it.',
      ),
    ],
  };
}

/** Only the argument that counts the replacements is a reference. */
function isPlainReplacing({ name, arguments: values }: Call): boolean {
  return /replace$/.test(name) && values.length <= 3;
}

/** A variable whose value other code, or a later turn of a loop, may look at. */
function isSeenAgain({ text }: Name, { subject, flow, results }: Helper): boolean {
  if (!/^\$(?!_[A-Z])/.test(text) || results.some(({ outer }) => outer === text)) return false;
  if (globalsOf(subject.fn).some((global) => global.text === text)) return false;
  const outside = variablesOf(subject.fn).filter((name) => name.text === text && !contains(flow, name));
  const isRepeated = enclosing(flow.run[0], 'loop') !== undefined;
  const isReturned = flow.leftToCaller?.some((exit) =>
    findAll(exit, 'name').some((name) => name.text === text),
  );
  return Boolean(isReturned) || outside.some(({ start }) => start >= flow.end || isRepeated);
}

const variablesOf = remembered((fn: FunctionNode) => findAll(fn, 'name', walk));

/** The variable with all the indexes that follow it. */
function elementOf(name: Name): Node {
  let element: Node = name;
  while (element.parent?.kind === 'index' && element.parent.object === element) element = element.parent;
  return element;
}

function callTaking(name: Name): Call | undefined {
  const element = elementOf(name);
  const argument = element.parent?.syntax === 'argument' ? element.parent : element;
  return argument.parent?.kind === 'call' && argument.parent.arguments.includes(argument)
    ? argument.parent
    : undefined;
}

/** `unset($a)`, `$a[0]++` and `[$a[0]] = …` change `$a`, which the flow of values does not show. */
function isChangedUnseen(name: Name): boolean {
  const element = elementOf(name);
  const { parent } = element;
  if (name.access !== 'read' || parent?.kind === 'member' || parent?.kind === 'index') return false;
  const isTarget = enclosing(name, 'assignment')?.targets.some((target) => contains(target, element));
  return parent?.syntax === 'unset_statement' || (element !== name && Boolean(isTarget));
}

function hasReferences({ subject: { outline, fn } }: Helper): boolean {
  const isReference = tokensIn(outline, fn).some(
    (token) => textOf(outline, token) === '&' && nodeAt(fn, token).kind !== 'binary',
  );
  return isReference || findAll(fn.body, 'call', walk).some(({ name }) => KEEPS_REFERENCE.test(name));
}

function reachesByName(node: Node): boolean {
  if (node.kind === 'call') return !node.receiver && SEES_LOCALS.test(node.name);
  return /^(?:dynamic_variable_name|(?:include|require)(?:_once)?_expression)$/.test(node.syntax);
}

/** `break 2`, or a `continue` in a `switch`, which only leaves the `switch`. */
function jumpsByLevel(node: Node, { subject }: Helper): boolean {
  if (node.kind !== 'exit' || (node.form !== 'break' && node.form !== 'continue')) return false;
  const around = [...ancestors(node)].find(({ kind }) => kind === 'loop' || kind === 'switch');
  return /\d/.test(textOf(subject.outline, node)) || (node.form === 'continue' && around?.kind === 'switch');
}
