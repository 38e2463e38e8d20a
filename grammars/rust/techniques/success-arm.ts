// Adapts a `match` or an `if let` on a call that no longer returns a `Result`.
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Block, Node } from '../../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../../src/engine/outline/outline';
import { codeOf } from '../../../src/engine/outline/tokens';
import { findAll, someNode, walk } from '../../../src/engine/outline/walk';
import { printed, stacked } from '../../../src/engine/rewrite/code';
import { Editor } from '../../../src/engine/rewrite/editor';
import { scopesOf } from '../../../src/engine/semantics/scopes';
import { dropsAreUnseen } from '../drops';
import { armPattern, isPlainName, onlyStatement, variantPattern } from './variant-arms';

interface Test {
  match: Node;
  call: Node;
  /** The pattern inside `Ok(…)`. */
  name: string;
  body: Block;
  failure?: Block;
}

function testOf(outline: Outline, call: Node): Test | undefined {
  const { parent } = call;
  if (parent?.kind === 'switch' && parent.cases.length === 2) {
    const patterns = parent.cases.map((arm) => armPattern(outline, arm));
    const at = patterns.findIndex((pattern) => pattern?.variant === 'Ok');
    const [name, body] = [patterns[at]?.inner, parent.cases[at]?.body];
    return name && body
      ? { match: parent, call, name, body, failure: parent.cases[1 - at]?.body }
      : undefined;
  }
  const match = parent?.parent?.parent;
  if (parent?.kind !== 'patternTest' || match?.kind !== 'branch' || match.arms.length > 1) return undefined;
  const pattern = variantPattern(outline, parent.pattern);
  return pattern?.variant === 'Ok' && match.arms[0].condition === parent
    ? { match, call, name: pattern.inner, body: match.arms[0].body, failure: match.otherwise?.body }
    : undefined;
}

/** `inCall` is the call or its list of arguments. Undefined when a person has to do it. */
export function successArmAlone(subject: Subject, inCall: Node, valueType: string): Editor | undefined {
  const { outline, fn } = subject;
  const call = inCall.kind === 'call' ? inCall : inCall.parent;
  const test = call?.kind === 'call' && call.name === fn.name ? testOf(outline, call) : undefined;
  // Any other pattern may fail to match a success too.
  if (!test || !(isPlainName(test.name) || test.name === '( )')) return undefined;
  const { match, name, body, failure } = test;
  const callsAgain = findAll(match, 'name', walk).filter(({ text }) => text === fn.name).length > 1;
  if (callsAgain || (failure && mayFixType(subject, failure))) return undefined;

  const only = onlyStatement(body);
  const isUnwrapping = only && codeOf(outline, only) === name && match.parent?.kind === 'binding';
  const isOwned = !/[&']/.test(valueType) && dropsAreUnseen(subject.file);
  const editor = new Editor(subject);
  const code = isUnwrapping ? editor.copy(test.call) : isOwned && inlined(subject, editor, test);
  return code ? editor.overwrite(match, code) : undefined;
}

/** An arm that only reports and leaves tells the compiler nothing about the types around it. */
function mayFixType({ outline }: Subject, { statements }: Block): boolean {
  const isReport = (statement: Node): boolean =>
    /^(e?println!|panic!|unreachable!|return\b|continue\b|break;?$|(std::)?process::exit\()/.test(
      textOf(outline, statement),
    );
  return !statements.every(isReport);
}

/** The statements of the arm in the place of a match that is a statement itself. */
function inlined({ outline }: Subject, editor: Editor, { match, call, name, body }: Test): Code | undefined {
  const { parent: host } = match;
  const last = body.statements.at(-1);
  if (host?.kind !== 'block' || !host.braced || !outline.lines.opensLine(match.start)) return undefined;
  if (!last) return undefined;
  const isLast = host.statements.at(-1) === match;
  const hides = (node: Node): boolean =>
    node.kind === 'name' && node.access === 'declare' && !!scopesOf(outline).lookUp(node.text, call);
  if (!isLast && someNode(match, hides)) return undefined;

  const rest = editor.copy(body.statements);
  const keepsValue = host.tail === match && !/^e?println!/.test(textOf(outline, last));
  return stacked([
    name === '( )' ? printed`${editor.copy(call)};` : printed`let ${name} = ${editor.copy(call)};`,
    keepsValue || rest.text.endsWith(';') ? rest : printed`${rest};`,
  ]);
}
